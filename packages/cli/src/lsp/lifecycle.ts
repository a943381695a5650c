/** The protocol allows nothing before `initialize` or after `shutdown`, except `exit`. Its library leaves that to the server. */

import {
  ErrorCodes,
  Message,
  type MessageStrategy,
  type MessageWriter,
  type ResponseMessage,
} from "vscode-languageserver/node";

const REFUSALS = {
  new: { code: ErrorCodes.ServerNotInitialized, message: "The server has not been initialized." },
  serving: { code: ErrorCodes.InvalidRequest, message: "The server is initialized already." },
  ended: { code: ErrorCodes.InvalidRequest, message: "The server has been shut down." },
};

export function lifecycle(writer: MessageWriter): MessageStrategy & { isShutDown(): boolean } {
  let stage: keyof typeof REFUSALS = "new";
  return {
    isShutDown: () => stage === "ended",
    handleMessage(message, next) {
      if (Message.isNotification(message) && stage !== "serving" && message.method !== "exit") return;
      if (!Message.isRequest(message)) return next(message);
      if (stage !== (message.method === "initialize" ? "new" : "serving")) {
        const refusal: ResponseMessage = { jsonrpc: "2.0", id: message.id, error: REFUSALS[stage] };
        return writer.write(refusal).catch(() => undefined);
      }
      stage = message.method === "shutdown" ? "ended" : "serving";
      return next(message);
    },
  };
}
