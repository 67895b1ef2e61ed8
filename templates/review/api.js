// Requests to the review server. A refusal becomes an Error with the server's words.

async function request(route, options) {
  const response = await fetch(`api/${route}`, options).catch(() => {
    throw new Error("The server does not answer. Start tablesmith review again.");
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

export const get = (route) => request(route);

export const post = (route, body) =>
  request(route, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  });
