// Building blocks for the views. Text only ever enters the page as text nodes, never as markup.

export const byId = (id) => document.getElementById(id);

export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** A query string without the parameters that are empty. */
export function query(parameters) {
  return "?" + new URLSearchParams(Object.entries(parameters).filter(([, value]) => value));
}

export function wordLink(word, pos) {
  const link = element("a", "word", word);
  link.href = query({ word, pos });
  return link;
}

export async function call(path, options) {
  const response = await fetch(path, options).catch((error) => {
    throw error.name === "AbortError" ? error : new Error("The server does not answer.");
  });
  const isJson = response.headers.get("Content-Type")?.startsWith("application/json");
  const body = isJson ? await response.json() : { error: response.statusText };
  if (!response.ok) throw new Error(body.error);
  return body;
}

export function showProblem(message) {
  byId("problem").textContent = message ?? "";
  byId("problem").hidden = !message;
}
