import type { Digest, Standing } from "../api/replies";
import type { Headline } from "../api/result";
import { capitalised, unique } from "../text/words";

export interface Model {
  name: string;
  view: string;
  title: string;
  /** The standing scenario that speaks for the model. */
  standing?: string;
  /** The chart that proves its main finding, if that is not its first. */
  frontChart?: string;
  /** The summary's keys that stand in large type, the main one first. With none, its first three do. */
  leading: string[];
}

/** How the page presents the models that have views of their own. Any other gets a plain view, from its catalogue. */
const models: Model[] = [
  {
    name: "lung-burden",
    view: "lung",
    title: "Lung-cancer gap",
    standing: "lung-burden-ban-2028",
    leading: ["nh_black_deaths_averted", "status_quo_rate_ratio", "policy_rate_ratio"],
  },
  {
    name: "menthol-harm",
    view: "menthol",
    title: "Menthol harm",
    standing: "menthol-harm-latest",
    frontChart: "cumulative-deaths",
    leading: ["excess_deaths", "life_years_lost", "excess_initiators"],
  },
  {
    name: "policy",
    view: "policies",
    title: "Policies",
    standing: "policy-nation",
    frontChart: "deaths-avoided",
    leading: ["deaths_avoided", "life_years_gained", "baseline_prevalence_pct", "policy_prevalence_pct"],
  },
];

const titles: Record<string, string> = {
  "lung-burden-ban-2028": "A ban in 2028, our forecast",
  "lung-burden-latest": "A ban, CFR’s forecast rebased",
  "lung-burden-annex": "A ban in 2021, as CFR had it",
  "menthol-harm-latest": "Everybody, 1980 to now",
  "menthol-harm-1980-2018": "Everybody, 1980–2018",
  "menthol-harm-black": "Black Americans, 1980–2018",
  "menthol-ban-2028": "A ban in 2028, everybody",
  "menthol-ban-2028-nh-black": "A ban in 2028, Black Americans",
  "policy-baseline": "The nation, with no new policy",
  "policy-nation": "A package for the nation",
  "policy-states": "A package in every state",
};

/** The address of a plain view is this, then the model's name. */
export const plainViews = "model/";

export const modelOf = (name: string): Model =>
  models.find((model) => model.name === name) ?? { name, view: plainViews + name, title: capitalised(name.replaceAll("-", " ")), leading: [] };

/** Every model that has a standing scenario, in the pipeline's order. */
export const modelsOf = (standings: Standing[]): Model[] => unique(standings.map(({ model }) => model)).map(modelOf);

/** A standing scenario's name in words; a user's own keeps its name. */
export const titleOf = (name: string): string => (Object.hasOwn(titles, name) ? titles[name] : undefined) ?? name;

export const standingOf = (model: Model, standings: Standing[]): Standing | undefined =>
  standings.find(({ name }) => name === model.standing) ?? standings.find((standing) => standing.model === model.name);

/** A result's figures, parted into those to lead with and the others. */
export function headlinesOf(model: string, { headlines = [], summary = {} }: Digest): { leading: Headline[]; others: Headline[] } {
  const present = headlines.filter(({ key }) => key in summary);
  const keys = modelOf(model).leading;
  const leading = keys.length > 0 ? keys.flatMap((key) => present.filter((headline) => headline.key === key)) : present.slice(0, 3);
  return { leading, others: present.filter((headline) => !leading.includes(headline)) };
}
