/** The entry of the command's solver threads. */

import "@irop/runtime/worker";
import { optimiseLater } from "./tiering.ts";

optimiseLater();
