import { Fragment, type ReactNode } from 'react';

interface Message {
  line: number;
  column: number;
  length: number;
  code: number;
  text: string;
}

interface ListingProps {
  source: string;
  messages: Message[];
  changedLine: number | undefined;
}

/** Source code, with each of the compiler's messages under its line. */
export function Listing({ source, messages, changedLine }: ListingProps) {
  const lines = source.trimEnd().split('\n');
  return (
    <div className="listing">
      {lines.map((text, line) => {
        const message = messages.find((candidate) => candidate.line === line);
        return (
          <Fragment key={line}>
            <code className="line" data-changed={line === changedLine || undefined}>
              <span>{message ? underline(text, message) : colour(text)}</span>
            </code>
            {message && (
              <samp role="note" className="message">
                <b>error TS{message.code}:</b> {message.text}
              </samp>
            )}
          </Fragment>
        );
      })}
    </div>
  );
}

function underline(text: string, { column, length }: Message): ReactNode {
  return (
    <>
      {colour(text.slice(0, column))}
      <u>{colour(text.slice(column, column + length))}</u>
      {colour(text.slice(column + length))}
    </>
  );
}

const TOKEN =
  /('[^']*'|"[^"]*"|`[^`]*`|\b(?:import|export|from|const|type|typeof|as|function|return|if|null)\b)/;

// `split` puts what the pattern captured at the odd places.
function colour(text: string): ReactNode {
  return text.split(TOKEN).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <span key={index} className={/^\w/.test(part) ? 'keyword' : 'string'}>
        {part}
      </span>
    ),
  );
}
