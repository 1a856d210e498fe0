// The lists and tables that show what was checked.

const MOST_PEOPLE_AS_COLUMNS = 6;
const FAIRNESS = {
  EF: "Nobody may prefer what somebody else ends up with to their own (EF).",
  EF1: "Envy is allowed if taking one item, the best, from the other person would end it (EF1).",
  EFX: "Envy is allowed if taking from the other person any one item that is worth something to "
    + "the envious one would end it (EFX).",
  EFX0: "Envy is allowed if taking any one item from the other person would end it (EFX0).",
};

function sections(story, accepted) {
  const plan = accepted ? "The plan" : "The rejected answer";
  const heading = {
    id: "what",
    title: `${story.plan ? `${plan} and the` : "The"} question, as checked`,
    note: "Compare this with what you were shown. A report’s visible text can be edited; "
      + "this comes from the files that the checker read.",
  };
  const parts = [rulesSection, peopleSection, poolSection, valuesSection];
  return [heading, ...parts.map((part) => ({ ...part(story), minor: true }))];
}

// Each column is a heading and a way to fill its cell; or is falsy, and left out.
function tabulated(keys, ...columns) {
  const kept = columns.filter(Boolean);
  const rows = [...keys].map((key) => kept.map(([, fill]) => fill(key)));
  return { columns: kept.map(([title]) => title), rows };
}

function peopleSection(story) {
  const shares = story.table("entitlements");
  const where = story.answer?.has("closest") ? " in the closest plan" : "";
  return {
    id: "people",
    title: story.plan ? `Who gets what${where}` : "Who holds what",
    ...tabulated(
      story.people,
      ["Person", named],
      shares.size && ["Share", (person) => written(shares.get(person) ?? "1")],
      ["Holds", (person) => story.bundle(story.holds(person))],
      story.plan && ["Gets", (person) => story.bundle(story.gets(person))],
    ),
  };
}

const listed = (names) => names.map((name) => named(name)).join("; ");

function limitInWords(limit) {
  const people = limit.get("agents"), items = limit.get("items");
  if (people?.length === 0 || items?.length === 0) return "A limit on nobody, or on nothing.";
  const each = limit.has("each_at_most");
  const most = written(limit.get(each ? "each_at_most" : "at_most"));
  const what = each
    ? (items ? `of each of these: ${listed(items)}` : "of any one item")
    : (items ? `of these together: ${listed(items)}` : "of all items together");
  return `Limit for ${people ? listed(people) : "everybody"}: at most ${most} ${what}.`;
}

function rulesSection(story) {
  const stated = (key, words) => story.instance.has(key) && words(written(story.instance.get(key)));
  const limits = story.instance.get("limits") ?? [], handOut = story.instance.get("hand_out") ?? [];
  const points = [
    FAIRNESS[story.instance.get("fairness") ?? "EF"],
    story.table("entitlements").size && "What people end up with is compared per share.",
    stated("tolerance", (t) => `Envy of up to ${t}, in each person’s own values, is tolerated.`),
    "What people hold stays with them, and only goods from the pool are added.",
    story.budget && `At most ${counted(story.budget, "good")} may be added in all.`,
    stated("spend", (most) => `The additions may cost at most ${most} in all.`),
    handOut.length && `These must be handed out in full: ${listed(handOut)}.`,
    ...limits.map(limitInWords),
    limits.length && "A limit binds each person separately and counts what they hold. "
      + "Whoever is already above it gets no more.",
    ...Array.from(story.table("money").keys(), (item) =>
      `Values, costs and limits count ${named(item)} in steps of ${story.amount(item, whole(1))}.`),
  ];
  return { id: "rules", title: "The rules", points: points.filter(Boolean) };
}

function poolSection(story) {
  const pool = story.table("pool"), given = story.plan && story.given();
  const supply = (good) =>
    (pool.get(good) === "unlimited" ? "unlimited" : story.amount(good, exact(pool.get(good))));
  const costsMatter = story.instance.has("costs") || story.instance.has("spend");
  return {
    id: "pool",
    title: "The pool",
    kind: "figures",
    ...tabulated(
      pool.keys(),
      ["Good", named],
      ["Supply", supply],
      given && ["Given out", (good) => story.amount(good, given.get(good) ?? whole(0))],
      costsMatter && ["Cost of one", (good) => figure(story.cost(good))],
    ),
  };
}

function valuesSection(story) {
  const valuations = story.table("valuations");
  const section = { id: "values", title: "What one of each item is worth to each person" };
  if (story.people.length > MOST_PEOPLE_AS_COLUMNS) {
    const lines = (person) =>
      Array.from(valuations.get(person), ([item, value]) => `${story.one(item)}: ${written(value)}`);
    const note = "An item that is not listed is worth 0.";
    return { ...section, note, ...tabulated(story.people, ["Person", named], ["Values", lines]) };
  }
  const items = new Set([...valuations.values()].flatMap((values) => [...values.keys()]));
  const columns = story.people.map((person) =>
    [named(person), (item) => written(valuations.get(person).get(item) ?? "0")]);
  const names = ["Item", (item) => story.one(item)];
  return { ...section, kind: "figures", ...tabulated(items, names, ...columns) };
}
