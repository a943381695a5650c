/** The words of AMPL that irop knows only to refuse them. */

import { didYouMean, fail, type Name, type Span } from "@irop/dsl";

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

export const AMPL_COMMANDS =
  words(`arc break call cd close commands continue csvdisplay data delete drop else environ exit expand fix
  function if include let load model node objective print problem purge quit read redeclare reload remove repeat reset restore shell
  show solexpand solution suffix unfix unload update while write xref`);

export const AMPL_WORDS =
  words(`==> <== <==> alldiff arity atleast atmost coeff complements contains count cover exactly
  from indexarity interval num num0 numberof obj precision reversed sprintf sub gsub match suffix to ichar char
  Beta Cauchy Exponential Gamma Poisson Integers Reals ASCII net_in net_out to_come _nvars _ncons _var _con`);

export const AMPL_LOGIC = words("alldiff atleast atmost exactly numberof");

export function refuseAmpl(span: Span, what: string, hint?: string): never {
  return fail(
    span,
    `${what} is a part of AMPL that irop does not read.`,
    hint ?? "Let AMPL write an NL file, with its names: option auxfiles rc; write gplant;",
  );
}

export function refuseUnknown({ text, span }: Name, noun: string, known: Iterable<string>): never {
  return AMPL_WORDS.has(text)
    ? refuseAmpl(span, `"${text}"`)
    : fail(span, `There is no ${noun} "${text}".`, didYouMean(text, known));
}
