'use strict';
// A variable's key is its index, and a value's is "variable:value". Position 0 is before the first step, position k
// shows step k about to be taken, and the last position shows what is left.
const { steps, sizes, shades, domains, ending, remarks } = JSON.parse(document.getElementById('data').textContent);
const NONE = -1;
const MOST_VALUES_LISTED = 120;
const END = steps.length + 1;
const isGraph = shades.length > 0;
const picture = document.querySelector('svg');
const marks = picture.querySelectorAll('[data-key]');
const lines = picture.querySelectorAll('line[data-from]');
const slider = document.getElementById('slider');
const control = id => document.getElementById(id);
let position = 0;

function stateBefore(count) {
  const gone = new Set();
  const lost = new Map();
  for (const [variable, value] of steps.slice(0, count)) {
    gone.add(value === NONE ? `${variable}` : `${variable}:${value}`);
    lost.set(`${variable}`, value === NONE ? Infinity : (lost.get(`${variable}`) ?? 0) + 1);
  }
  return { gone, lost };
}

function highlights(step) {
  const roles = new Map();
  if (step) {
    const [variable, value, by, given] = step;
    roles.set(isGraph || value === NONE ? `${variable}` : `${variable}:${value}`, 'target');
    for (const substitute of by) roles.set(`${variable}:${substitute}`, 'substitute');
    if (given !== NONE) roles.set(`${given}`, 'given');
  }
  return roles;
}

function describe(step) {
  if (position === 0) return `The instance before any of the ${steps.length} steps. The arrow keys also move through them.`;
  if (position === END) return `After all ${steps.length} steps. ${ending}`;
  return `Step ${position} of ${steps.length}: ${step[4]}${step[0] in sizes ? '' : ' (outside the picture)'}.`;
}

// A marked step has the start of its remark beside it, such as "loses 3".
const items = steps.map((step, index) => {
  const item = control('steps').appendChild(document.createElement('li'));
  const button = item.appendChild(document.createElement('button'));
  button.textContent = step[4];
  button.addEventListener('click', () => show(index + 1));
  if (index + 1 in remarks) {
    item.className = 'marked';
    button.appendChild(document.createElement('strong')).textContent = ` (${remarks[index + 1].split(':')[0]})`;
  }
  return item;
});

function showInList(step) {
  const list = control('steps');
  const item = items[position - 1];
  list.querySelector('[aria-current]')?.removeAttribute('aria-current');
  item?.setAttribute('aria-current', 'step');
  if (item && (item.offsetTop < list.scrollTop || item.offsetTop + item.offsetHeight > list.scrollTop + list.clientHeight)) {
    list.scrollTop = item.offsetTop - list.clientHeight / 2;
  }
  control('reason').textContent = step ? `Why: ${step[5]}.` : '';
  control('remark').textContent = position in remarks ? `This step ${remarks[position]}` : '';
}

// A long domain is listed only around the value that goes.
function listValues(step, gone) {
  const list = control('values');
  list.replaceChildren();
  if (!step || !isGraph) return;
  const [variable, value, by] = step;
  const [name, ...labels] = domains[variable];
  const first = Math.max(0, Math.min(value - MOST_VALUES_LISTED / 2, labels.length - MOST_VALUES_LISTED));
  const end = Math.min(labels.length, first + MOST_VALUES_LISTED);
  list.append(`Values of ${name}: ${first > 0 ? '… ' : ''}`);
  for (let index = first; index < end; index++) {
    const item = list.appendChild(document.createElement('span'));
    item.textContent = labels[index];
    item.className = index === value ? 'target' : by.includes(index) ? 'substitute' : gone.has(`${variable}:${index}`) ? 'gone' : '';
    list.append(' ');
  }
  list.append(end < labels.length ? '…' : '');
}

function show(wanted) {
  position = Math.max(0, Math.min(END, Math.trunc(wanted) || 0));
  const step = steps[position - 1];
  const { gone, lost } = stateBefore(Math.max(0, position - 1));
  const roles = highlights(step);
  const isGone = key => key !== undefined && (gone.has(key) || gone.has(key.split(':')[0]));
  for (const mark of marks) {
    const key = mark.dataset.key;
    mark.setAttribute('class', isGone(key) ? 'gone' : roles.get(key) ?? '');
    if (isGraph) {
      const share = sizes[key] === 0 ? 1 : (lost.get(key) ?? 0) / sizes[key];
      mark.setAttribute('fill', '#' + shades[share >= 1 ? shades.length - 1 : Math.ceil(4 * share)]);
    }
  }
  for (const line of lines) {
    const ends = [line.dataset.from, line.dataset.to];
    const role = ends.map(key => roles.get(key)).find(found => found && found !== 'given');
    line.setAttribute('class', ends.some(isGone) ? 'gone' : role ?? '');
  }
  picture.classList.toggle('stepping', step !== undefined && !isGraph);
  picture.querySelector('rect.target')?.scrollIntoView({ block: 'nearest' });
  control('status').textContent = describe(step);
  showInList(step);
  listValues(step, gone);
  control('first').disabled = control('back').disabled = position === 0;
  control('next').disabled = control('last').disabled = position === END;
  slider.value = position;
}

slider.max = END;
control('fit').addEventListener('change', event => picture.parentNode.classList.toggle('fitted', event.target.checked));
slider.addEventListener('input', () => show(Number(slider.value)));
control('first').addEventListener('click', () => show(0));
control('back').addEventListener('click', () => show(position - 1));
control('next').addEventListener('click', () => show(position + 1));
control('last').addEventListener('click', () => show(END));
control('next-marked')?.addEventListener('click', () => {
  const marked = Object.keys(remarks).map(Number);
  show(marked.find(number => number > position) ?? marked[0]);
});
document.addEventListener('keydown', event => {
  const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (move && event.target !== slider && !event.altKey && !event.metaKey) show(position + move);
});
show(Number(location.hash.slice(1)));
