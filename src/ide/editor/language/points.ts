import type { Point } from '../../../worker/requests/language.ts';
import { fileOf } from '../models.ts';
import type { Model, monaco } from '../monaco.ts';

export function pointOf(model: Model, { lineNumber, column }: monaco.IPosition): Point {
  return { file: fileOf(model), line: lineNumber, column };
}

/** Markdown that shows a text as it is: nothing from a file may become markup or a link. */
export function verbatim(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, '\\$&').replace(/\s*\n\s*/g, '  \n');
}
