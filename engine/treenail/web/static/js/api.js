// Requests to the server. Whatever goes wrong is thrown as a `Refusal`.

import { toJson } from "./tree.js";

export class Refusal extends Error {
  constructor(status, problems) {
    super(problems[0].message);
    this.status = status;
    this.problems = problems;
  }

  get isBadInput() {
    return this.status === 422;
  }
}

export async function get(path, query = {}) {
  return send(`/api/${path}?${new URLSearchParams(query)}`, {}, "json");
}

/** `as` names the method that reads the answer: "json", "text" or "blob". */
export async function post(path, data, as = "json") {
  const headers = { "Content-Type": "application/json" };
  return send(`/api/${path}`, { method: "POST", headers, body: toJson(data) }, as);
}

/** A fault in the page's own code is shown like a refusal, and logged. */
export function asRefusal(error) {
  if (error instanceof Refusal) return error;
  console.error(error);
  return new Refusal(0, [{ place: "page", message: String(error), hint: "Reload it." }]);
}

async function send(url, options, as) {
  let response, content;
  try {
    response = await fetch(url, options);
    content = await response[response.ok ? as : "json"]();
  } catch {
    const hint = "Is `treenail serve` still running? Your input is kept.";
    throw new Refusal(0, [{ place: "request", message: "the server does not answer", hint }]);
  }
  if (!response.ok) throw new Refusal(response.status, content.problems);
  return content;
}
