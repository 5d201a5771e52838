/** What people come to ask. Each has a view, and one lead answer on the overview. */
export const questions = {
  policies: "What would this policy do in my state?",
  ban: "What would a menthol ban do, and what has delay cost?",
  lung: "Is the lung-cancer gap closing?",
};
