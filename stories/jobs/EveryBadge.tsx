import { Badge, type BadgeProps } from 'union-kit';
import { Status } from './status';

/** Each tone in each variant. */
export function EveryBadge({ size }: Pick<BadgeProps<typeof Status>, 'size'>) {
  return (
    <div style={{ display: 'grid', gap: '0.6rem' }}>
      {(['soft', 'outline', 'dot'] as const).map((variant) => (
        <div
          key={variant}
          style={{
            display: 'flex',
            flexWrap: 'wrap',
            gap: variant === 'dot' ? '0.5rem 1rem' : '0.5rem',
          }}
        >
          {Status.map(({ value }) => (
            <Badge key={value} options={Status} value={value} variant={variant} size={size} />
          ))}
        </div>
      ))}
    </div>
  );
}
