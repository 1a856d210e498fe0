// The worker: takes the dropped files, and sends back the verdict and what to show with it.

const MOST_DIFFERENCES = 8;

// Says which file an error is about.
function about(name, read) {
  try {
    return read();
  } catch (error) {
    throw error instanceof Unreadable ? new Unreadable(`${named(name)}: ${error.message}`) : error;
  }
}

async function load(file) {
  if (file.size > LARGEST_FILE) throw new Unreadable(`${named(file.name)}: larger than 512 MiB`);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Unreadable(`${named(file.name)}: cannot be read; choose it again`);
  });
  return { name: file.name, bytes: new Uint8Array(buffer) };
}

const parsed = (file) => ({ ...file, tree: about(file.name, () => parse(decode(file.bytes))) });
const hasKey = ({ tree }, key) => tree instanceof Map && tree.has(key);

function examine(instance, answer, options) {
  const budget = options.budget === "" ? null : readBudget(options.budget);
  const demands = [options.requireMinimal === true, options.requireBest === true];
  const { objection, wellShaped } = judge(instance.tree, answer.tree, budget, ...demands);
  return { objection, story: new Story(instance.tree, wellShaped ? answer.tree : null, budget) };
}

function digestsSection(files, where = "") {
  return {
    id: "digests",
    title: "The files",
    kind: "digests",
    note: `${where}A digest is a fingerprint that changes if the file does. Compare it with one that you trust.`,
    columns: ["File", "SHA-256 digest"],
    rows: files.map(({ name, bytes }) => [named(name), sha256(bytes)]),
  };
}

function verdictOn({ objection, story }, digests) {
  const accepted = objection === null;
  return {
    outcome: accepted ? "accepted" : "rejected",
    heading: accepted ? `Accepted: ${headline(story)}` : "Rejected",
    sentences: accepted ? claims(story) : [objection, "Do not rely on this answer."],
    sections: [...questionSections(story, accepted), digests],
  };
}

function checkFiles(instance, answer, options) {
  return verdictOn(examine(instance, answer, options), digestsSection([instance, answer]));
}

function checkReport(file) {
  const report = about(file.name, () => readReport(decode(file.bytes)));
  const instance = parsed(report.instance), files = [instance, report.answer];
  let finding = examine(instance, parsed(report.answer), report.options);
  const isNoWithoutPlan = finding.objection === null && !finding.story.plan;
  if (isNoWithoutPlan && report.closest) {
    files.push(report.closest);
    finding = examine(instance, parsed(report.closest), { budget: report.options.budget });
  }
  const verdict = verdictOn(finding, digestsSection(files, `These are stored in ${named(file.name)}. `));
  if (finding.objection !== null) return verdict;
  const found = differences(report, finding.story);
  if (found.length) return warningOf(found, verdict);
  return { ...verdict, sentences: [...verdict.sentences, agreementOf(report.page)] };
}

function agreementOf(page) {
  const unchecked = ["explanations", "amounts of envy", page.withId("properties").length ? "properties" : "advice"];
  const ending = sealOf(page) ? "" : ", and it has no seal by which an edit to them would show";
  return `The report shows this same result. Its ${listed(unchecked)} are not checked${ending}.`;
}

function warningOf(found, verdict) {
  const shown = found.slice(0, MOST_DIFFERENCES);
  if (found.length > shown.length) shown.push(`… and ${found.length - shown.length} more differences.`);
  return {
    ...verdict,
    outcome: "altered",
    heading: "Warning: this report differs from what was checked",
    sentences: [
      "Do not rely on what the report shows.",
      shown,
      "The checker read only the question and the answer that are stored inside it. They say this:",
      ...verdict.sentences,
    ],
  };
}

async function respond(chosen, options) {
  if (chosen.length > 2) throw new Unreadable("give one report, or one instance and one answer");
  const files = await Promise.all(chosen.map(load));
  const report = files.findLast(({ bytes }) => isReport(bytes));
  if (report) {
    const result = checkReport(report);
    if (files.length > 1) result.sentences.push(`Only ${named(report.name)} was checked.`);
    return result;
  }
  const [first, second] = files.map(parsed);
  if (second) {
    const swapped = hasKey(second, "valuations") && !hasKey(first, "valuations");
    return swapped ? checkFiles(second, first, options) : checkFiles(first, second, options);
  }
  if (!hasKey(first, "valuations") && !hasKey(first, "status")) {
    throw new Unreadable(`${named(first.name)}: not a report, an instance or an answer`);
  }
  const missing = hasKey(first, "valuations") ? "answer" : "instance";
  const sentence = `${named(first.name)} has been read. Drop or choose the ${missing} that goes with it.`;
  return { outcome: "waiting", heading: `Now the ${missing}`, sentences: [sentence] };
}

onmessage = async ({ data: { files, options } }) => {
  try {
    postMessage(await respond(files, options));
  } catch (error) {
    const known = error instanceof Unreadable;
    const sentence = known ? `Nothing was checked: ${error.message}.` : `The check could not finish here (${error}).`;
    postMessage({ outcome: known ? "error" : "failure", heading: "No verdict", sentences: [sentence] });
  }
};
