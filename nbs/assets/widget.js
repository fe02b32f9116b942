// In a notebook, the messages go through the notebook's own connection to its kernel.
import { mount } from "./app.js";

const PATIENCE = 15000; // milliseconds
const SILENCE =
  "The kernel does not answer. If it is busy, the app goes on when it is free. If it has been restarted, run the cell again.";

function render({ model, el }) {
  const waiting = new Map();
  const send = (message) =>
    new Promise((done, failed) => {
      const id = Math.random().toString();
      const timer = setTimeout(() => {
        waiting.set(id, () => post({ action: "look" })); // a late reply wakes the page
        failed(new Error(SILENCE));
      }, PATIENCE);
      waiting.set(id, (reply) => {
        clearTimeout(timer);
        done(reply);
      });
      try {
        model.send({ ...message, id });
      } catch {
        failed(new Error(SILENCE));
      }
    });
  model.on("msg:custom", (reply) => {
    waiting.get(reply.id)?.(reply);
    waiting.delete(reply.id);
  });
  el.dataset.lmSuppressShortcuts = "true";
  const post = mount(el.appendChild(document.createElement("div")), send);
}

export default { render };
