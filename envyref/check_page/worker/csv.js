// Compares the table that a report stores, additions.csv, with the plan that was checked.

const CSV_HEADINGS = ["person,item,count", "person,item,count,note"];
const CSV_CELL = /(?:"((?:[^"]|"")*)"|([^",\r\n]*))(,|\r?\n|$)/y;

// Null if the text is no CSV.
function csvRows(text) {
  const rows = [];
  let row = [];
  CSV_CELL.lastIndex = 0;
  while (CSV_CELL.lastIndex < text.length || row.length) {
    const found = CSV_CELL.exec(text);
    if (!found) return null;
    const [, inQuotes, bare, end] = found;
    row.push(bare ?? inQuotes.replaceAll('""', '"'));
    if (end !== ",") {
      rows.push(row);
      row = [];
    }
  }
  return rows;
}

// A cell that a spreadsheet would alter starts with an apostrophe, and may then be a JSON string.
function cellText(cell) {
  try {
    return cell.startsWith(`'"`) ? JSON.parse(cell.slice(1)) : cell;
  } catch {
    return cell;
  }
}

function rowKey([person, item, count, note = ""]) {
  const bare = (text) => text.replace(/^'+/, "");
  return JSON.stringify([bare(person), bare(item), gist(bare(count)), gist(bare(note))]);
}

// An amount has its currency sign only if a spreadsheet would know it.
function countSpellings(story, item, count) {
  if (!story.table("money").has(item)) return [figure(count)];
  const { unit, sign } = story.monies.get(item), amount = figure(times(count, unit));
  return [amount, sign + amount, amount.replace(/^−?/, (negative) => negative + sign)];
}

function noteSpellings(story, person, item, count) {
  const name = story.shownAs(item), several = `${figure(count)} × ${name}`;
  if (story.isPayment(item)) {
    const amounts = story.table("money").has(name) ? countSpellings(story, name, count) : [several];
    return amounts.map((amount) => `${person} pays ${amount}`);
  }
  if (story.value(person, item).digits >= 0n) return [""];
  return [`${person} takes over ${isEqual(count, whole(1)) ? name : several}`];
}

// A payment is written as a negative amount of what it is paid into, where that is unambiguous.
function rowSpellings(story, person, item, count) {
  const entries = [[item, count]];
  if (story.isPayment(item)) entries.push([story.shownAs(item), negated(count)]);
  const notes = noteSpellings(story, person, item, count);
  return entries.flatMap(([good, copies]) => countSpellings(story, good, copies)
    .flatMap((amount) => notes.map((note) => [person, good, amount, note])));
}

function csvDifferences(file, story) {
  const [headings, ...rows] = csvRows(new TextDecoder().decode(file.bytes)) ?? [];
  if (!CSV_HEADINGS.includes(headings?.join()) || rows.some((row) => row.length !== headings.length)) {
    return [`Its ${file.name} is not a table of who gets what.`];
  }
  const shown = new Checklist(rows.map((row) => rowKey(row.map(cellText))));
  const differences = [];
  for (const person of story.people) {
    for (const [item, count] of story.gets(person)) {
      if (rowSpellings(story, person, item, count).some((row) => shown.crossOff([rowKey(row)]))) continue;
      const verb = story.isPayment(item) ? "pays" : "gets";
      differences.push(`Its ${file.name} does not say that ${named(person)} ${verb} ${copies(story, item, count)}.`);
    }
  }
  const extra = rows.filter((row) => shown.crossOff([rowKey(row.map(cellText))]));
  return [
    ...extra.map((row) => `Its ${file.name} has the row ${excerpt(row.join(", "))}, which is not in the plan.`),
    ...differences,
  ];
}
