// Compares the tables that a report shows with the files that were checked.

// Among more people, comparing every pair again would take long.
const MOST_PEOPLE_COMPARED = 100;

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

// For each person, scaled to their entitlement. Empty under a notion that overlooks an item: only
// the checker says what those mean.
function bestOtherShares(story) {
  const { people } = story, overlooksNothing = (story.instance.get("fairness") ?? "EF") === "EF";
  if (!overlooksNothing || people.length < 2 || people.length > MOST_PEOPLE_COMPARED) return new Map();
  const values = [...story.table("valuations").values()].flatMap((row) => [...row.values()]);
  const places = values.reduce((most, value) => Math.max(most, placesOf(exact(value))), 0);
  const scaled = (person, other) =>
    dividedUp(times(story.worth(person, other), story.entitlement(person)), story.entitlement(other), places);
  const best = (person) => people.filter((other) => other !== person).map((other) => scaled(person, other)).reduce(greater);
  return new Map(people.map((person) => [person, best(person)]));
}

function peopleDifferences(page, story) {
  const bestOthers = bestOtherShares(story);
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
    const shares = [["Own share", story.worth(person, person)], ["Best other share", bestOthers.get(person)]];
    for (const [title, worth] of shares) {
      const cells = cellsUnder(row, title);
      if (worth === undefined || cells.every((cell) => showsFigure(story, cell, worth))) continue;
      found.push(mismatch(`the ${title.toLowerCase()} of ${named(person)}`, cells, worthTo(story, person, worth)));
    }
    const entitlement = story.entitlement(person);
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
