// The worker: takes the dropped files, and sends back the verdict and what to show with it.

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

function examine(instance, answer, options, report = null) {
  const budget = options.budget === "" ? null : readBudget(options.budget);
  const { objection, wellShaped } = judge(instance.tree, answer.tree, budget, options.requireMinimal);
  const story = new Story(instance.tree, wellShaped ? answer.tree : null, budget);
  const accepted = objection === null;
  const digests = {
    id: "digests",
    title: "The files",
    kind: "digests",
    note: (report ? `Both are stored in ${named(report)}. ` : "")
      + "A digest is a fingerprint that changes if the file does. Compare it with one that you trust.",
    columns: ["File", "SHA-256 digest"],
    rows: [instance, answer].map(({ name, bytes }) => [named(name), sha256(bytes)]),
  };
  return {
    outcome: accepted ? "accepted" : "rejected",
    heading: accepted ? `Accepted: ${headline(story)}` : "Rejected",
    sentences: accepted ? claims(story) : [objection, "Do not rely on this answer."],
    sections: [...sections(story, accepted), digests],
  };
}

async function respond(chosen, options) {
  if (chosen.length > 2) throw new Unreadable("give one report, or one instance and one answer");
  const files = await Promise.all(chosen.map(load));
  const report = files.findLast(({ bytes }) => isReport(bytes));
  if (report) {
    const stored = about(report.name, () => readReport(decode(report.bytes)));
    const instance = parsed({ name: "instance.json", bytes: stored.instance });
    const answer = parsed({ name: "answer.json", bytes: stored.answer });
    const result = examine(instance, answer, stored.options, report.name);
    if (files.length > 1) result.sentences.push(`Only ${named(report.name)} was checked.`);
    return result;
  }
  const [first, second] = files.map(parsed);
  if (second) {
    const swapped = hasKey(second, "valuations") && !hasKey(first, "valuations");
    return swapped ? examine(second, first, options) : examine(first, second, options);
  }
  const missing = hasKey(first, "valuations") ? "answer" : hasKey(first, "status") ? "instance" : null;
  if (!missing) throw new Unreadable(`${named(first.name)}: not a report, an instance or an answer`);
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
