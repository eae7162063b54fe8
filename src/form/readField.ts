import { isFilledBelow } from './entries.js';
import { answersOf, isUnticked } from './readEntry.js';
import { emptyValue, mayBeEmpty, type Place, type Reader, type Reading } from './reading.js';
import { takesEntry, type Shape } from './shape.js';

/** Reads a value that is one entry of the form. */
export function readField(shape: Shape, place: Place, reader: Reader): Reading {
  const answers = answersOf(place.entries, shape);
  const isUndescribed = shape.types.has('any');
  const hasOnlyParts = !answers.length && isFilledBelow(place.entries);

  if (shape.unsendable && !takesEntry(shape) && (answers.length || hasOnlyParts)) {
    reader.refuse(
      place,
      `A form sends no ${shape.unsendable}. Make the schema convert text, as z.coerce.date() does, or a list or record.`,
    );
  } else if (isUndescribed && hasOnlyParts) {
    reader.refuse(place, 'The schema does not say what is in here. Give it an object or a record.');
  } else if (answers.length > 1) {
    reader.refuse(place, 'Several values were sent. Send one, or make this a list in the schema.');
  }
  if (!answers.length) return readNoAnswer(shape, place);
  const [value] = answers;
  // A file cannot be put back into a form.
  return { value, draft: typeof value === 'object' ? undefined : value, found: 'answers' };
}

function readNoAnswer(shape: Shape, place: Place): Reading {
  const { types, members } = shape;
  const isSent = place.entries.values.length > 0;
  const found = isSent ? 'blanks' : 'nothing';
  const canBeEmpty = mayBeEmpty(shape, place);
  const takesFalse = types.has('boolean') || members.has('false');
  if (isUnticked(place.entries, shape) && (takesFalse || !canBeEmpty)) {
    return { value: false, draft: false, found };
  }
  const isText = types.has('string') || members.has('');
  const value = canBeEmpty ? emptyValue(place) : isText ? '' : undefined;
  // A text box that was cleared has to stay so, whatever it showed at first.
  const isTyped = isText || types.has('number');
  const noDraft = types.has('null') && !types.has('file') ? null : undefined;
  return { value, draft: isSent && isTyped ? '' : noDraft, found };
}
