import type { Laws } from "../../api/replies";

export interface Law {
  measure: string;
  label: string;
  title: string;
  unit: string;
  /** The measure that stands in where this one is missing or lower. */
  floor?: string;
}

const floor = "smokefree_all_venues_pct";

export const smoking: Law = { measure: "current_smoking_pct", label: "Adults who smoke", title: "Adults who smoke", unit: "%" };
export const price: Law = { measure: "pack_price_usd", label: "Price of a pack", title: "The average price of a pack", unit: "$" };

export const laws: Law[] = [
  smoking,
  price,
  { measure: "smokefree_workplace_pct", label: "Smoke-free work", title: "People covered by smoke-free workplace laws", unit: "%", floor },
  { measure: "smokefree_restaurant_pct", label: "Smoke-free restaurants", title: "People covered by smoke-free restaurant laws", unit: "%", floor },
  { measure: "smokefree_bar_pct", label: "Smoke-free bars", title: "People covered by smoke-free bar laws", unit: "%", floor },
  {
    measure: "programme_spending_pct_of_cdc",
    label: "Spending, of what is advised",
    title: "Tobacco-control spending, against what the Centers for Disease Control and Prevention advise",
    unit: "%",
  },
];

export const lawsOf = (all: Laws[] | undefined, location: string): Laws["laws"] => all?.find((each) => each.location === location)?.laws ?? {};
