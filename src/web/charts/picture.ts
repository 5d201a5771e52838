// A chart as a file that can stand alone on a slide: with its title, units, notes and sources.
import { svgElement } from "./svg";
import { fontFamily, ink, inLightColours, muted, wrap } from "./theme";

export type Draw = (width: number) => SVGSVGElement;

export interface Captions {
  title: string;
  subtitle: string;
  footnotes: string[];
}

const [width, margin, pixelsPerPoint] = [760, 24, 2];

export function toSvg(draw: Draw, { title, subtitle, footnotes }: Captions): Blob {
  let y = margin;
  const paragraph = (text: string, size: number, weight: number, fill: string) =>
    wrap(text, width, size, weight).map((line) => {
      y += size * 1.35;
      return svgElement("text", { x: margin, y, fill, "font-size": size, "font-weight": weight }, line);
    });

  const above = [...paragraph(title, 18, 700, ink), ...paragraph(subtitle, 13, 400, muted)];
  const chart = draw(width);
  chart.setAttribute("x", String(margin));
  chart.setAttribute("y", String(y + 14));
  y += 18 + Number(chart.getAttribute("height"));
  const below = footnotes.flatMap((note) => paragraph(note, 11, 400, muted));

  const size = { width: width + 2 * margin, height: Math.ceil(y + margin) };
  const paper = svgElement("rect", { ...size, fill: "white" });
  const svg = svgElement("svg", { ...size, "font-family": fontFamily }, svgElement("title", {}, title), paper, ...above, chart, ...below);
  for (const attribute of [...svg.querySelectorAll("*")].flatMap((element) => [...element.attributes])) {
    attribute.value = inLightColours(attribute.value);
  }

  return new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
}

export async function toPng(svg: Blob): Promise<Blob> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * pixelsPerPoint, image.height * pixelsPerPoint);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}
