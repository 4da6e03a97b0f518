// Translates as the user types, and links the words of the two sides. Text enters the page only as text nodes.
import { element, showDetails } from "./details.js";

const PAUSE_MS = 250;
const [source, backdrop, target, status, details, key, keyField] =
  ["source", "backdrop", "target", "status", "details", "key", "key-field"].map((id) => document.getElementById(id));
let shown = null;
let isBusy = false;
let timer = 0;

async function post(route, q) {
  const body = JSON.stringify({ q, api_key: key.value });
  const response = await fetch(`page/${route}`, { method: "POST", headers: { "Content-Type": "application/json" }, body })
    .catch(() => Promise.reject(new Error("the server does not answer")));
  const answer = await response.json();
  if (response.status === 403) keyField.hidden = false;
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

function say(text, isError = false) {
  status.textContent = isError ? `Error: ${text}` : text;
  status.classList.toggle("error", isError);
}

// One request at a time, so that a fast typist does not fill the server's queue.
async function translate() {
  if (isBusy) return;
  const [text, usedKey] = [source.value, key.value];
  isBusy = true;
  try {
    const answer = await post("translate", text);
    if (text === source.value) draw(answer);
  } catch (error) {
    say(error.message, true);
  }
  isBusy = false;
  if (text !== source.value || usedKey !== key.value) translate();
}

function draw(answer) {
  shown = answer;
  backdrop.replaceChildren(...answer.source.map(drawRun));
  target.replaceChildren(...answer.target.map(drawRun));
  target.classList.remove("stale");
  for (const sentence of target.querySelectorAll(".sentence")) Object.assign(sentence, { tabIndex: 0, role: "button" });
  const count = answer.sentences.length;
  const doubtful = answer.sentences.filter((each) => each.status !== "full").length;
  const unknown = new Set(answer.sentences.flatMap((each) => each.unknown)).size;
  say(count ? `Sentences: ${count}. Doubtful: ${doubtful}. Unknown words: ${unknown}.` : "");
}

function drawRun(run) {
  if (typeof run === "string") return run;
  const sentence = element("span", `sentence ${shown.sentences[run.sentence].status}`, ...run.pieces.map(drawPiece));
  sentence.dataset.number = run.sentence;
  return sentence;
}

function drawPiece(piece) {
  if (typeof piece === "string") return piece;
  return Object.assign(element("span", piece.unknown ? "word unknown" : "word", piece.word), { tokens: piece.tokens });
}

function bothSides(sentence) {
  return [...document.querySelectorAll(`.sentence[data-number="${sentence.dataset.number}"]`)];
}

function mark(className, elements) {
  for (const each of document.querySelectorAll(`.${className}`)) each.classList.remove(className);
  for (const each of elements) each.classList.add(className);
}

function light(event) {
  const word = document.elementsFromPoint(event.clientX, event.clientY).find((each) => each.tokens);
  const words = word ? bothSides(word.parentElement).flatMap((sentence) => [...sentence.children]) : [];
  mark("lit", words.filter((each) => each === word || each.tokens.some((at) => word.tokens.includes(at))));
}

async function open(sentence) {
  if (!sentence || !shown) return;
  const wasOpen = sentence.classList.contains("open");
  const sides = bothSides(sentence);
  mark("open", wasOpen ? [] : sides);
  details.hidden = true;
  if (wasOpen) return;
  const record = shown.sentences[sentence.dataset.number];
  try {
    const explanation = await post("explain", sides.length > 1 ? paragraphUpTo(sides[0]) : record.source);
    if (sentence.isConnected && sentence.classList.contains("open") && shown) showDetails(details, record, explanation);
  } catch (error) {
    say(error.message, true);
  }
}

// A pronoun's translation may depend on the sentences before it.
function paragraphUpTo(sentence) {
  const range = new Range();
  range.setStart(backdrop, 0);
  range.setEndAfter(sentence);
  return range.toString().split(/\n\s*\n/).at(-1);
}

function changed() {
  shown = null;
  backdrop.textContent = source.value;
  target.classList.add("stale");
  details.hidden = true;
  clearTimeout(timer);
  timer = setTimeout(translate, PAUSE_MS);
}

source.addEventListener("input", changed);
key.addEventListener("input", changed);
document.addEventListener("pointermove", light);
target.addEventListener("click", (event) => getSelection().toString() || open(event.target.closest(".sentence")));
target.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" && event.key !== " ") return;
  event.preventDefault();
  open(event.target.closest(".sentence"));
});
if (source.value) changed();
