// Whatever comes from a model or a bundle enters the page as a text node, never as markup.
const PAGE = 12, POLL_MILLISECONDS = 1500, MAX_STEPS = 2000, SVG = 'http://www.w3.org/2000/svg';
const $ = id => document.getElementById(id);
let cursor, next, watching, isLost = false;

function make(tag, attributes = {}, ...children) {
  const isDrawn = ['line', 'text', 'polyline'].includes(tag);
  const element = isDrawn ? document.createElementNS(SVG, tag) : document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.append(...children);
  return element;
}

function tell(trouble) {
  $('trouble').textContent = trouble;
  $('trouble').hidden = !trouble;
}

async function call(path, options = {}) {
  const token = sessionStorage.getItem('ravine-token');
  const response = await fetch('v1/' + path, {...options, headers: token ? {Authorization: 'Bearer ' + token} : {}});
  $('login').hidden = response.status !== 401;
  $('columns').hidden = response.status === 401;
  if (response.status >= 502 && response.status <= 504) throw new TypeError('it is down, or a proxy says so');
  if (!response.ok) {
    const answer = await response.json().catch(() => ({message: 'the server answered ' + response.status}));
    throw new Error(response.status !== 401 ? answer.message : token ? 'That is not the token.' : '');
  }
  return response;
}

const guarded = action => async event => {
  try {
    await action(event);
  } catch (failure) {
    isLost = failure instanceof TypeError; // how fetch says that there was no answer
    if (failure.name !== 'AbortError') tell(isLost ? 'The server does not answer.' : failure.message);
  }
};

// Building a list anew would take the focus and close what is open, so that waits for a change.
const drawn = new Map();
function ifChanged(key, data, draw) {
  const text = JSON.stringify(data);
  if (drawn.get(key) !== text) draw();
  drawn.set(key, text);
}

async function listJobs() {
  const page = await (await call(`jobs?limit=${PAGE}` + (cursor ? '&cursor=' + cursor : ''))).json();
  next = page.next;
  $('older').hidden = !next;
  $('newest').hidden = !cursor;
  $('no-jobs').hidden = page.jobs.length > 0;
  ifChanged('jobs', [page, location.hash], () => $('jobs').replaceChildren(...page.jobs.map(job => {
    const word = job.status ?? job.state, time = new Date(job.submitted);
    const isToday = time.toDateString() === new Date().toDateString();
    return make('li', {}, make('a', {href: '#' + job.id, ...(location.hash === '#' + job.id && {'aria-current': true})},
      make('span', {class: 'push', title: job.name}, job.name), make('span', {class: 'state ' + word}, word),
      make('time', {}, isToday ? time.toLocaleTimeString([], {timeStyle: 'short'}) : time.toLocaleDateString())));
  })));
}

async function listSolvers() {
  const catalog = await (await call('solvers')).json();
  const describe = options => options.map(option =>
    make('p', {}, make('code', {}, `${option.key}=${option.default}`), ' ', option.description));
  ifChanged('solvers', catalog, () => {
    const chosen = $('solver').value;
    const methods = solver => solver.methods.map(method => new Option(`${solver.id}:${method}`));
    $('solver').replaceChildren(new Option('automatic', ''),
      ...catalog.solvers.map(solver => make('optgroup', {label: solver.id}, ...methods(solver))));
    $('solver').value = chosen;
    $('solver').selectedIndex = Math.max(0, $('solver').selectedIndex);
    $('solvers').replaceChildren(
      ...catalog.solvers.map(solver => make('details', {}, make('summary', {}, solver.id),
        make('p', {class: 'note'}, `${solver.methods.join(', ')}; from ${solver.bundle}`), ...describe(solver.options))),
      make('details', {}, make('summary', {class: 'note'}, 'Options of every solve'), ...describe(catalog.options)),
      ...catalog.refusals.map(refusal => make('p', {class: 'note'}, refusal)));
  });
}

async function refresh() {
  await Promise.all([listJobs(), listSolvers()]);
  if (isLost) {
    isLost = false;
    tell('');
    guarded(watch)();
  }
}

async function submit(files) {
  if (files.length === 0) return;
  tell('');
  const form = new FormData();
  [...files].forEach(file => form.append('file', file));
  if ($('solver').value) form.append('solver', $('solver').value);
  if ($('seconds').value) form.append('time-limit', $('seconds').value);
  $('options').value.split(/\s+/).filter(Boolean).forEach(setting => form.append('set', setting));
  $('files').value = '';
  const accepted = await (await call('jobs', {method: 'POST', body: form})).json();
  cursor = undefined;
  location.hash = accepted.id;
}

function plot(steps) {
  const [left, right, top, bottom] = [52, 780, 10, 232];
  const powers = steps.flatMap(step => [step.infeasibility, step.gap]).filter(value => value > 0).map(Math.log10);
  const isSearch = steps.length > 0 && steps.every(step => 'nodes' in step), aim = isSearch ? -4 : -8;
  const high = Math.ceil(Math.max(0, ...powers)), low = Math.max(-16, Math.floor(Math.min(aim, ...powers)));
  const last = Math.max(1, steps.at(-1)?.iteration ?? 1);
  const x = iteration => left + (right - left) * iteration / last;
  const y = power => bottom - (bottom - top) * (Math.max(low, power) - low) / (high - low);
  const parts = [];
  for (let power = high; power >= low; power -= Math.ceil((high - low) / 6)) {
    parts.push(make('line', {class: 'grid', x1: left, x2: right, y1: y(power), y2: y(power)}),
      make('text', {x: left - 8, y: y(power) + 4, 'text-anchor': 'end'}, power === 0 ? '1' : '1e' + power));
  }
  const decade = 10 ** Math.max(0, Math.floor(Math.log10(last / 2)));
  for (let at = 0, by = decade * (last / decade > 10 ? 5 : last / decade > 5 ? 2 : 1); at <= last; at += by) {
    parts.push(make('text', {x: x(at), y: bottom + 20, 'text-anchor': 'middle'}, at.toLocaleString('en')));
  }
  ['infeasibility', 'gap'].forEach((measure, k) => parts.push(make('polyline', {class: 'c' + k, points: steps
    .filter(step => step[measure] >= 0).map(step => `${x(step.iteration)},${y(Math.log10(step[measure]))}`).join(' ')})));
  $('chart').replaceChildren(...parts);
  const now = steps.at(-1);
  $('step').textContent = now ? describeStep(now) : 'No iteration yet';
  $('infeasibility').hidden = isSearch;
}

function describeStep(step) {
  // A long whole part is kept, since zeros in place of its digits would read as exact.
  const round = (value, digits) =>
    Math.abs(value) >= 1e7 && Math.abs(value) < 1e15 ? Math.round(value) : Number(value.toPrecision(digits));
  const part = (name, value, digits = 7, unit = '') =>
    Number.isFinite(value) ? `, ${name} ${round(value, digits)}${unit}` : '';
  return `${step.stage}: iteration ${step.iteration.toLocaleString('en')}` + (!('nodes' in step)
    ? part('objective', step.objective)
    : `, nodes ${step.nodes.toLocaleString('en')}` + (part('incumbent', step.objective) || ', no plan yet')
      + part('bound', step.bound) + part('gap', 100 * step.gap, 3, '%'));
}

// An EventSource cannot send a token, so the stream is read here. Each chunk gives a list of [name, data].
async function* events(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = '', chunk; !(chunk = await reader.read()).done;) {
    const whole = (rest + chunk.value).split('\n\n');
    rest = whole.pop();
    yield whole.map(text => /^event: (.*)\ndata: (.*)$/.exec(text)).filter(Boolean).map(m => [m[1], JSON.parse(m[2])]);
  }
}

function showState(word, isDone) {
  $('state').textContent = word;
  $('state').className = 'state ' + word;
  $('cancel').hidden = $('live').hidden = isDone;
  $('save').hidden = $('report').hidden = !isDone;
}

async function save(path, name) {
  const address = URL.createObjectURL(await (await call(path)).blob());
  make('a', {href: address, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(address), 60000);
}

async function follow(path, signal) {
  let steps = [];
  plot(steps);
  for await (const news of events(await call(path + '/events', {signal}))) {
    for (const [name, data] of news) {
      if (name === 'done') return;
      if (name === 'state') {
        showState(data.state, false);
        guarded(listJobs)();
      }
      steps = name === 'progress' ? [...steps, data] : [];
    }
    steps = steps.length > MAX_STEPS ? steps.filter((step, k) => k % 2 === 0) : steps;
    plot(steps);
  }
  throw new TypeError('the stream ended before the job did');
}

async function watch() {
  watching?.abort();
  const {signal} = watching = new AbortController(), path = 'jobs/' + encodeURIComponent(location.hash.slice(1));
  $('job').hidden = true;
  $('welcome').hidden = false;
  await listJobs();
  if (location.hash.length < 2) return;
  let job = await (await call(path, {signal})).json();
  $('name').textContent = job.name;
  ['warnings', 'written', 'output'].forEach(id => $(id).replaceChildren());
  $('cancel').onclick = guarded(() => call(path + '/cancel', {method: 'POST'}));
  $('save').onclick = guarded(() => save(path + '/report', job.name + '.html'));
  $('delete').onclick = guarded(async () => {
    if (!confirm(`Delete ${job.name} and its result?`)) return;
    watching.abort();
    await call(path, {method: 'DELETE'});
    location.hash = '';
  });
  const reveal = () => [$('job').hidden, $('welcome').hidden] = [false, true];
  if (job.state !== 'done') {
    showState(job.state, false);
    reveal();
    await follow(path, signal);
    job = await (await call(path, {signal})).json();
  }
  $('report').srcdoc = await (await call(path + '/report', {signal})).text();
  $('warnings').append(...job.warnings.map(warning => make('li', {}, warning)));
  $('output').append(job.output);
  $('written').append(...job.files.map(name => Object.assign(make('button', {}, 'Save ' + name),
    {onclick: guarded(() => save(`${path}/file?name=${encodeURIComponent(name)}`, name))})));
  showState(job.status, true);
  reveal();
  await listJobs();
}

const turnTo = page => guarded(() => {
  cursor = page();
  return listJobs();
});
$('older').onclick = turnTo(() => next);
$('newest').onclick = turnTo(() => undefined);
$('files').onchange = guarded(() => submit($('files').files));
$('login').onsubmit = guarded(async event => {
  event.preventDefault();
  tell('');
  sessionStorage.setItem('ravine-token', $('token').value.trim().replace(/[^!-~]/g, '?'));
  await Promise.all([refresh(), watch()]);
});
document.ondragover = event => {
  event.preventDefault();
  document.body.classList.add('dragging');
};
document.ondragleave = () => document.body.classList.remove('dragging');
document.ondrop = guarded(event => {
  event.preventDefault();
  document.body.classList.remove('dragging');
  return submit(event.dataTransfer.files);
});
onhashchange = guarded(() => {
  tell('');
  return watch();
});
setInterval(guarded(() => document.hidden || $('columns').hidden || refresh()), POLL_MILLISECONDS);
guarded(() => Promise.all([refresh(), watch()]))();
