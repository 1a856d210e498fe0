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

// For each row of a section's table: its heading, the small print in that, and its cells by column.
function tableIn(page, id) {
  const isAside = (tag) => tag.name === "small" || tag.attributes.get("class") === "flag";
  const [head, ...rows] = page.withId(id).flatMap((section) => section.all("tr")).map((row) => row.all("th", "td"));
  const titles = (head ?? []).slice(1).map((cell) => cell.text().trim());
  return rows.map(([first = new Tag(""), ...cells]) => ({
    heading: first.text(isAside),
    small: first.all("small")[0]?.text(),
    cells: cells.map((cell, at) => ({ title: titles[at] ?? "", text: cell.text(isAside) })),
  }));
}

const cellsUnder = (row, ...titles) => row.cells.filter(({ title }) => titles.includes(title)).map(({ text }) => text);

// The rows are for these names, in this order. `differencesIn` judges one row.
function rowDifferences(rows, names, what, differencesIn) {
  if (rows.length !== names.length || rows.some((row, at) => !isAmong(row.heading, nameSpellings(names[at])))) {
    return [`Its table of ${what} does not list the ${what} of the checked question.`];
  }
  return rows.flatMap((row, at) => differencesIn(row, names[at]));
}

function mismatch(subject, cells, checked) {
  return `It shows ${excerpt(cells.join(", ") || "nothing")} for ${subject}. What was checked is ${quoted(checked)}.`;
}

function peopleDifferences(page, story) {
  return rowDifferences(tableIn(page, "people"), story.people, "people", (row, person) => {
    const { gets, takesOver, pays } = story.deeds(person), found = [];
    const bundles = [
      ["holds", cellsUnder(row, "Holds"), story.holds(person)],
      ["gets", cellsUnder(row, "Gets", "Takes over"), [...gets, ...takesOver]],
      ["pays", cellsUnder(row, "Pays"), pays],
    ];
    for (const [verb, cells, counts] of bundles) {
      if (showsBundle(story, cells, counts)) continue;
      found.push(mismatch(`what ${named(person)} ${verb}`, cells, listed(bundle(story, counts)) || "nothing"));
    }
    const own = story.ownShare(person), cells = cellsUnder(row, "Own share");
    if (!cells.every((cell) => showsFigure(story, cell, own))) {
      found.push(mismatch(`the share of ${named(person)}`, cells, worthTo(story, person, own)));
    }
    const entitlement = exact(story.table("entitlements").get(person) ?? "1");
    if (row.small !== undefined && !showsFigure(story, row.small, entitlement)) {
      found.push(mismatch(`the entitlement of ${named(person)}`, [row.small], figure(entitlement)));
    }
    return found;
  });
}

// The sentences above the table, such as "Ann takes over the loan, and pays €5.00."
function portionDifferences(page, story) {
  const lines = page.withId("portions").flatMap((part) => part.all("li")).map((line) => line.text());
  if (lines.length === 0) return [];
  const people = story.people.filter((person) => Object.values(story.deeds(person)).flat().length);
  if (lines.length !== people.length) return ["Its list of who gets what is not about the people in the plan."];

  function isRight(line, person) {
    const { gets, takesOver, pays } = story.deeds(person);
    const name = cutName(person, LONGEST_NAMES[0]), sentence = line.replace(/\.$/, "");
    const names = [name, ...[...gets, ...takesOver].map(([item]) => item)];
    const saysPays = /\bpays\b/.test(sentence);
    const isPayingRight = pays.length ? saysPays : !saysPays || names.some((text) => text.includes("pays"));
    return isPayingRight && showsBundle(story, [sentence], [...gets, ...takesOver, ...pays], name);
  }

  return people.flatMap((person, at) =>
    (isRight(lines[at], person) ? [] : [mismatch(named(person), [lines[at]], deedsOf(story, person))]));
}

function poolDifferences(page, story) {
  const pool = story.table("pool"), paid = story.paidIn();
  const goods = [...pool.keys()].filter((good) => !story.isPayment(good));
  return rowDifferences(tableIn(page, "pool"), goods, "goods", (row, good) => {
    const copiesOf = (count = whole(0)) => (text) => gist(text) === gist(quantitySpelling(story, good, count));
    const isUnlimited = pool.get(good) === "unlimited";
    const isRight = new Map([
      ["Supply", isUnlimited ? (text) => gist(text) === "unlimited" : copiesOf(exact(pool.get(good)))],
      ["Paid in", paid.has(good) ? copiesOf(paid.get(good)) : (text) => gist(text) === "–"],
      ["Given out", copiesOf(story.given.get(good))],
      ["Added", copiesOf(story.given.get(good))], // the same, in older reports
      ["Cost of one", (text) => showsFigure(story, text, story.cost(good))],
    ]);
    return row.cells
      .filter(({ title, text }) => !isRight.get(title)?.(text))
      .map(({ title, text }) => `For ${named(good)} it shows ${excerpt(text)} under ${excerpt(title)}, which is not what was checked.`);
  });
}

function valuesDifferences(page, story) {
  const rows = tableIn(page, "values");
  if (rows.length === 0) return [];
  const items = new Set([...story.table("pool").keys(), ...[...story.table("allocation").values()].flat()]);
  const labels = (item) => (story.isPayment(item)
    ? copiesSpellings(story, story.shownAs(item), whole(1)).map((one) => `paying ${one}`)
    : nameSpellings(item).flatMap((name) => [name, `${name} (${quantitySpelling(story, item, whole(1))})`]));
  const isRowOf = (row, item) => isAmong(row.heading, labels(item))
    && row.cells.length === story.people.length
    && story.people.every((person, at) =>
      isAmong(row.cells[at].title, nameSpellings(person).map((name) => `to ${name}`))
      && showsFigure(story, row.cells[at].text, story.value(person, item)));
  return rows
    .filter((row) => ![...items].some((item) => isRowOf(row, item)))
    .map((row) => `Its values for ${excerpt(row.heading)} are not those that were checked.`);
}
