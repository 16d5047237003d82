// Runs in the guest, and starts there the processes that the host asks for.
import { launchHere, type ProcessOrder } from "../launch.js";
import { receive, sender, type ToGuest, type ToHost } from "./mailbox.js";

const [folder = "."] = process.argv.slice(2);
const send = sender<ToHost>(folder, "to-host");
const processes = new Map<number, (order: ProcessOrder) => void>();

receive<ToGuest>(folder, "to-guest", (message) => {
  const { id } = message;
  if (message.kind !== "launch") return processes.get(id)?.(message);
  processes.set(
    id,
    launchHere(message, (event) => send({ id, ...event })),
  );
});
