// Where what a report shows differs from the files that were checked. Each difference is a sentence.

const LONGEST_EXCERPT = 200;

function excerpt(text) {
  const inOneLine = text.replace(/[\u2068\u2069]/g, "").replace(/\s+/g, " ").trim();
  return quoted(cutName(inOneLine, LONGEST_EXCERPT));
}

function differences(report, story) {
  const { page, table } = report;
  const found = [
    ...verdictDifferences(page, story),
    ...portionDifferences(page, story),
    ...peopleDifferences(page, story),
    ...(table ? csvDifferences(table, story) : []),
    ...poolDifferences(page, story),
    ...valuesDifferences(page, story),
    ...digestDifferences(report),
  ];
  if (hasForeignParts(page)) found.push("It has a script, hidden text or a table that envyref did not write.");
  if (isSealBroken(page)) found.push("Its text has been changed since envyref wrote it.");
  return found;
}

const sealOf = (page) => page.all("meta").find((tag) => tag.attributes.get("name") === "envyref-text");

// The digest of report/page/_html.py. It shows a casual edit anywhere; a forger can renew it.
function isSealBroken(page) {
  const seal = sealOf(page);
  if (!seal) return false;
  const text = page.text().replace(/[ \t\r\n]/g, "");
  return seal.attributes.get("content") !== sha256(new TextEncoder().encode(text));
}

// Such parts could show a reader something other than the text that is compared here.
function hasForeignParts(page) {
  const hides = (tag) => [...tag.attributes.keys()].some((key) => /^(hidden$|style$|on)/.test(key));
  const ownTables = ["people", "pool", "values", "properties"].filter((id) => page.withId(id)[0]?.all("table").length);
  const reordersText = /[\u202a-\u202e\u2066\u2067]/.test(page.text());
  return page.all("script", "iframe", "object", "embed", "img").length > 0
    || page.all("style").length > 1
    || page.all("table").length > ownTables.length
    || page.tags(hides).length > 0
    || reordersText;
}

function digestDifferences({ page, instance, answer, closest, table }) {
  const shown = page.all("code").map((tag) => tag.text().trim());
  return [instance, answer, closest, table]
    .filter((file) => file && !shown.includes(sha256(file.bytes)))
    .map(({ name }) => `The ${name} in it does not have the digest that it shows.`);
}

function verdictDifferences(page, story) {
  const [heading, ...more] = page.all("h1"), word = story.answer.get("status") === "feasible" ? "Yes" : "No";
  if (!heading?.text().trim().startsWith(`${word}.`) || more.length) {
    return [`Its heading does not say “${word}”, as the checked answer does.`];
  }
  const summaries = [heading, ...["least", "best", "cost", "outside"].flatMap((id) => page.withId(id))].map((tag) => tag.text());
  // The later sentences there are about envy, which is not worked out again here.
  const closest = page.withId("closest")[0]?.all("p")[0]?.text().split(". ")[0];
  if (closest) summaries.push(closest);
  const known = knownFigures(story);
  return summaries
    .filter((text) => figuresIn(text).some((shown) => !known.has(shown)))
    .map((text) => `It says ${excerpt(text)}, with an amount that is not the checked one.`);
}

// Not the 1 of EF1, nor counts of people or of what a list leaves out.
function figuresIn(text) {
  const amounts = evened(text).replace(/EF1|EFX0|\d+ (?:more|others?|people|person)\b/g, "");
  return amounts.match(/\d+(?:[.…]\d+)*/g) ?? [];
}

// Every figure that a summary of this answer may state, and those that are part of a name.
function knownFigures(story) {
  const { answer, instance } = story;
  const bounds = ["minimality", "lower_bound", "maximality", "upper_bound"].flatMap((key) =>
    ["size", "cost", "total_value"].map((measure) => answer.get(key)?.get(measure)));
  const tolerances = [instance, answer.get("closest")].map((part) => part?.get("tolerance"));
  const { objects, sums } = story.fromPool();
  const amounts = [
    ...[...bounds, ...tolerances].filter((node) => node !== undefined).map(exact),
    ...(story.budget ? [story.budget] : []),
    objects,
    total([...story.given.values()]),
    story.totalCost(),
    story.totalValue(),
  ];
  const units = Array.from(story.monies.keys(), (item) => [item, whole(1)]);
  const texts = [
    ...amounts.map((amount) => cutFigure(amount)),
    ...[...sums, ...story.paid(), ...units].flatMap((entry) => copiesSpellings(story, ...entry)),
    ...story.people.filter((person) => story.deeds(person).pays.length).flatMap(nameSpellings),
  ];
  return new Set(texts.flatMap(figuresIn));
}
