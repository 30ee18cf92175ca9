import { once } from "node:events";
import http from "node:http";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";

export const inFrench = (units) => units.map(({ id, source }) => ({ id, target: `fr ${source}` }));

export const says = (content, end = "stop") => ({
  body: {
    choices: [
      {
        finish_reason: end,
        message: {
          content: typeof content === "string" ? content : JSON.stringify({ units: content }),
        },
      },
    ],
    usage: { prompt_tokens: 10, completion_tokens: 5 },
  },
});

export const refuses = (status, message, headers) => ({
  status,
  headers,
  body: { error: { message } },
});

/** A chat endpoint. `answer(units, request)` gives `{ status, headers, body }`, or nothing to break the connection. */
export async function startEndpoint(answer = (units) => says(inFrench(units))) {
  const requests = [];
  const server = http.createServer(async (incoming, response) => {
    const body = await json(incoming);
    const document = JSON.parse(body.messages.at(-1).content);
    const request = { number: requests.length + 1, headers: incoming.headers, body, document };
    requests.push(request);
    const reply = await answer(document.units, request);
    if (reply)
      response.writeHead(reply.status ?? 200, reply.headers).end(JSON.stringify(reply.body));
    else response.destroy();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return {
    requests,
    flags: ["--url", `http://127.0.0.1:${server.address().port}/v1`, "--model", "m"],
  };
}
