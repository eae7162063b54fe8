// Sample data, the same at every start. A person's name is an adjective and an animal.
const words = (text) => text.trim().split(/\s+/);

const ADJECTIVES = words(`
  Amber Bold Brisk Calm Clever Copper Cosmic Daring Dusky Eager Fleet Frosty Gentle Golden Hardy
  Hazel Indigo Jolly Keen Lively Lucky Merry Misty Nimble Noble Olive Plucky Quiet Rapid Rusty
  Sandy Silver Steady Sunny Tidy Upbeat Velvet Witty Young Zesty`);
const ANIMALS = words(`
  Albatross Badger Beaver Bison Crane Curlew Dingo Dolphin Egret Falcon Ferret Finch Gazelle Gecko
  Hare Heron Ibex Ibis Jackal Jay Kestrel Koala Lemur Lynx Magpie Marten Moose Narwhal Newt Ocelot
  Orca Otter Owl Panda Pelican Puffin Quail Raven Robin Seal Sparrow Stoat Tapir Tern Toucan Vole
  Walrus Wombat Wren Yak`);
const TEAMS = words('Design Payments Platform Mobile Support Growth Security');
const STATUSES = words('backlog backlog todo todo todo started started review done done');
const SEVERITIES = words('cosmetic minor minor major blocker');
const COLOURS = words('#e5484d #f76b15 #ffb224 #30a46c #0090ff #8e4ec6');
const LABELS = words('accessibility bug design docs feature performance security');
const SUBJECTS = [
  'Invoice export',
  'The sign-in page',
  'Search',
  'The billing summary',
  'Avatar upload',
  'The weekly digest',
  'Team settings',
  'The audit log',
  'Checkout',
  'The activity feed',
  'Calendar sync',
  'The usage chart',
  'Onboarding',
  'The share dialog',
  'CSV import',
  'The order history',
  'Password reset',
  'The inbox',
  'The status page',
  'Draft autosave',
];
const PROBLEMS = [
  ['times out for large accounts', 'bug performance'],
  ['loses focus after saving', 'bug accessibility'],
  ['needs an empty state', 'design'],
  ['shows dates in the wrong time zone', 'bug'],
  ['should work offline', 'feature'],
  ['has no page in the handbook', 'docs'],
  ['is hard to read in dark mode', 'design accessibility'],
  ['keeps a session after signing out', 'bug security'],
  ['needs keyboard shortcuts', 'feature accessibility'],
  ['asks for the same data twice', 'performance'],
  ['overflows on small screens', 'bug design'],
  ['should remember its last state', 'feature'],
  ['has no rate limit', 'security'],
  ['needs a loading state', 'design'],
  ['is missing from the release notes', 'docs'],
  ['is slow to open on a cold start', 'performance'],
  ['should support right-to-left text', 'feature design'],
];

export function seed() {
  let state = 7;
  const pick = (list) => list[(state = (state * 48271) % 2147483647) % list.length];

  const people = Array.from({ length: ADJECTIVES.length * ANIMALS.length }, (_, index) => ({
    id: index + 1,
    name: `${ADJECTIVES[index % 40]} ${ANIMALS[((index % 40) * 7 + Math.floor(index / 40)) % 50]}`,
    team: pick(TEAMS),
  }));
  const projects = [
    { id: 1, name: 'Web app', archived: false },
    { id: 2, name: 'Mobile', archived: false },
    { id: 3, name: 'Public API', archived: false },
    { id: 4, name: 'Billing', archived: false },
    { id: 5, name: 'Old website', archived: true },
  ];
  const issues = Array.from({ length: SUBJECTS.length * PROBLEMS.length }, (_, index) => {
    const [problem, labels] = PROBLEMS[index % PROBLEMS.length];
    const status = pick(STATUSES);
    const isOpen = ['backlog', 'todo'].includes(status) && pick([true, false]);
    return {
      id: index + 1,
      title: `${SUBJECTS[index % SUBJECTS.length]} ${problem}`,
      status,
      priority: pick([0, 0, 1, 1, 1, 2]),
      severity: pick(SEVERITIES),
      colour: pick(COLOURS),
      labels: words(labels),
      due: pick([{ kind: 'none' }, { kind: 'none' }, { kind: 'sprint', sprint: 'next' }]),
      project: pick(projects.filter(({ archived }) => !archived)),
      assignee: isOpen ? null : pick(people.slice(0, 40)),
    };
  });
  const labels = LABELS.map((name, index) => ({ id: index + 1, name }));
  return { people, projects, labels, issues };
}
