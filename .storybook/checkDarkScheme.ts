import axe from 'axe-core';

/** The accessibility add-on checks a story as it is shown, in light; this checks it in dark. */
export async function checkDarkScheme(canvas: HTMLElement): Promise<void> {
  const page = canvas.querySelector<HTMLElement>('.story-page')!;
  await showIn(page, 'dark');
  const { violations } = await axe.run(page, { rules: { region: { enabled: false } } });
  await showIn(page, 'light');
  const findings = violations.flatMap(({ nodes }) =>
    nodes.map((node) => `${node.html}\n${node.failureSummary}`),
  );
  if (findings.length > 0) throw new Error(`axe, in the dark scheme:\n${findings.join('\n\n')}`);
}

async function showIn(page: HTMLElement, scheme: string): Promise<void> {
  page.style.colorScheme = scheme;
  await new Promise(requestAnimationFrame);
  // Contrast is judged on the final colours, not halfway through a fade.
  for (const animation of document.getAnimations()) {
    if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
  }
}
