export { EdidError, check, decode, edit } from "./commands.js";
