// Uses the package as its types allow, and as they must not.
import { Change, Diagnostic, EdidError, Report, check, decode, edit } from "edid-check";

export async function use(dump: Uint8Array): Promise<Uint8Array | number> {
  const [report]: Report[] = await check(dump, { failOn: "warning", profile: { schema: 1 } });
  const errors: Diagnostic[] = report.diagnostics.filter((found) => found.severity === "error");
  const [{ fields }] = await decode("00 ff", { display: errors.length });
  const changes: Change[] = [{ set: `${fields[0].name}=1` }, { rgbOnly: true }, { mend: [errors[0].code] }];

  // @ts-expect-error: an unreadable dump has no display
  report.display.name;
  // @ts-expect-error: there is no such verdict
  report.verdict === "ok";
  // @ts-expect-error: there is no such change
  await edit(dump, [{ paint: "red" }]);
  // @ts-expect-error: a number is no dump
  await check(1);

  try {
    return (await edit(dump, changes, { to: "hex" })).bytes;
  } catch (error) {
    if (error instanceof EdidError) return error.status;
    throw error;
  }
}
