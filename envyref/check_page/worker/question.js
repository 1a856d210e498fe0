// The lists and tables below the verdict, which show what was checked.

const MOST_PEOPLE_AS_COLUMNS = 6;

function questionSections(story, accepted) {
  const plan = accepted ? "The plan" : "The rejected answer";
  const heading = {
    id: "what",
    title: `${story.plan ? `${plan} and the` : "The"} question, as checked`,
    note: "This comes from the files that the checker read. See that it is the question you meant: "
      + "a true answer to another question would be accepted too.",
  };
  const parts = [rulesSection, peopleSection, poolSection, valuesSection];
  return [heading, ...parts.map((part) => ({ ...part(story), minor: true }))];
}

// Each column has a title and a way to `fill` its cell, and is left out if `when` is false.
function tabulated(keys, columns) {
  const kept = columns.filter(({ when = true }) => when);
  const rows = [...keys].map((key) => kept.map(({ fill }) => fill(key)));
  return { columns: kept.map(({ title }) => title), rows };
}

function rulesSection(story) {
  return { id: "rules", title: "The rules", points: rulesInWords(story) };
}

function peopleSection(story) {
  const shares = story.table("entitlements");
  const where = story.answer?.has("closest") ? " in the closest plan" : "";
  const lines = (counts) => (counts.length ? bundle(story, counts) : "—");
  const deed = (kind) => (person) => lines(story.deeds(person)[kind]);
  const anybody = (kind) => story.people.some((person) => story.deeds(person)[kind].length);
  return {
    id: "people",
    title: story.plan ? `Who gets what${where}` : "Who holds what",
    ...tabulated(story.people, [
      { title: "Person", fill: named },
      { title: "Entitlement", fill: (person) => figure(story.entitlement(person)), when: shares.size > 0 },
      { title: "Holds", fill: (person) => lines(story.holds(person)) },
      { title: "Gets", fill: deed("gets"), when: story.plan !== undefined },
      { title: "Takes over", fill: deed("takesOver"), when: anybody("takesOver") },
      { title: "Pays", fill: deed("pays"), when: anybody("pays") },
    ]),
  };
}

function poolSection(story) {
  const pool = story.table("pool"), paid = story.paidIn();
  const supply = (good) =>
    (pool.get(good) === "unlimited" ? "unlimited" : quantity(story, good, exact(pool.get(good))));
  const countIn = (counts) => (good) => quantity(story, good, counts.get(good) ?? whole(0));
  const hasCosts = story.instance.has("costs") || story.instance.has("spend");
  const costs = [...story.table("funds").keys()].map((payment) =>
    `The cost of ${oneCopy(story, payment)} is ${price(story, story.cost(payment))}.`);
  const costsMatter = hasCosts && onlyCost(story) === null;
  return {
    id: "pool",
    title: "The pool",
    kind: "figures",
    note: costsMatter && costs.join(" "),
    ...tabulated([...pool.keys()].filter((good) => !story.isPayment(good)), [
      { title: "Good", fill: named },
      { title: "Supply", fill: supply },
      { title: "Paid in", fill: (good) => (paid.has(good) ? countIn(paid)(good) : "—"), when: paid.size > 0 },
      { title: "Given out", fill: countIn(story.given), when: story.plan !== undefined },
      { title: "Cost of one", fill: (good) => price(story, story.cost(good)), when: costsMatter },
    ]),
  };
}

function valuesSection(story) {
  const valuations = story.table("valuations");
  const section = { id: "values", title: "What one of each item is worth to each person" };
  const worth = (person, item) => worthTo(story, person, story.value(person, item));
  if (story.people.length > MOST_PEOPLE_AS_COLUMNS) {
    const lines = (person) =>
      Array.from(valuations.get(person).keys(), (item) => `${oneCopy(story, item)}: ${worth(person, item)}`);
    const columns = [{ title: "Person", fill: named }, { title: "Values", fill: lines }];
    return { ...section, note: "An item that is not listed is worth 0.", ...tabulated(story.people, columns) };
  }
  const items = new Set([...valuations.values()].flatMap((values) => [...values.keys()]));
  const columns = [
    { title: "Item", fill: (item) => oneCopy(story, item) },
    ...story.people.map((person) => ({ title: named(person), fill: (item) => worth(person, item) })),
  ];
  return { ...section, kind: "figures", ...tabulated(items, columns) };
}
