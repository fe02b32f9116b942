// The script knows nothing of prices. It sends what was done, and shows the page that comes back.
import STYLE from "./app.css" with { type: "text" };
import { copy, download, upload } from "./files.js";
import { morphChildren } from "./morph.js";

const LOOK_EVERY = 250; // milliseconds, while a job runs

const element = (name, properties) => Object.assign(document.createElement(name), properties);

// `send` answers a message, or fails with what to tell her. `onReply` sees every reply.
// The function that is returned posts a message.
export function mount(host, send, onReply = () => {}) {
  const root = host.attachShadow({ mode: "open" });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLE);
  root.adoptedStyleSheets = [sheet];
  const app = root.appendChild(element("div", { className: "app" }));
  const queue = [];
  const moves = (message, name) => message?.action === "price" && message.name === name;
  let sending = false;
  let timer;
  let lastCase; // so that she can still download it if the other side has gone

  function show(page) {
    const focused = root.activeElement;
    const step = app.querySelector("main");
    morphChildren(app, element("template", { innerHTML: page }).content, focused);
    const isNewStep = step && !step.isConnected;
    const isLost = focused && (!focused.isConnected || focused.disabled);
    if (isNewStep) app.firstChild.scrollIntoView({ block: "nearest" });
    if (isNewStep || isLost) app.querySelector("h2").focus({ preventScroll: true });
  }

  function showSilence(reason) {
    const notice = element("p", { className: "problem", role: "alert", textContent: `${reason} ` });
    if (lastCase) notice.append(element("button", { className: "rescue", textContent: "Download the case" }));
    (app.querySelector(".notice") ?? app).replaceChildren(notice);
    app.querySelector(".working")?.remove();
    app.ariaBusy = false;
  }

  async function sendAll() {
    let reply;
    while (queue.length) {
      const next = queue.shift();
      app.classList.toggle("waiting", !["look", "price"].includes(next.action));
      reply = await (next.file ? upload(send, next.name, next.file) : send(next));
      lastCase = reply.case ?? lastCase;
      if (reply.file) download(reply.file);
      if (queue.every((waiting) => moves(waiting, root.activeElement?.name))) show(reply.page);
      onReply(reply);
    }
    app.ariaBusy = reply.busy;
    if (reply.busy) timer = setTimeout(() => post({ action: "look" }), LOOK_EVERY);
  }

  // Messages go one at a time, and of a slider's only the newest waits.
  async function post(message) {
    const last = queue.at(-1);
    if (last?.action === "look" || (moves(last, message.name) && message.action === "price")) queue.pop();
    queue.push(message);
    if (sending) return;
    sending = true;
    app.ariaBusy = true;
    clearTimeout(timer);
    try {
      await sendAll();
    } catch (error) {
      showSilence(error.message ?? "The file could not be read.");
      queue.length = 0;
    }
    app.classList.remove("waiting");
    sending = false;
  }

  function report(control) {
    const { name, type, value, checked } = control;
    const file = control.files?.[0];
    const tick = checked ? "yes" : "";
    if (type !== "file") post({ action: control.dataset.action, name, value: type === "checkbox" ? tick : value });
    else if (file) post({ name, file });
    if (file) control.value = ""; // so that the same file can be chosen again
  }

  function press(button) {
    if (button.dataset.action) report(button);
    else if (button.matches(".rescue")) download(lastCase);
    else copy(button);
  }

  app.addEventListener("change", ({ target }) => target.type !== "range" && report(target));
  app.addEventListener("input", ({ target }) => target.type === "range" && report(target));
  app.addEventListener("click", ({ target }) => target.matches("button") && press(target));
  app.addEventListener("keydown", (event) => event.stopPropagation()); // or a notebook takes it for a shortcut
  app.addEventListener("dragover", (event) => event.preventDefault());
  app.addEventListener("drop", (event) => {
    event.preventDefault();
    const [file] = event.dataTransfer.files;
    if (file && event.target.type === "file") post({ name: event.target.name, file });
  });
  post({ action: "look" });
  return post;
}
