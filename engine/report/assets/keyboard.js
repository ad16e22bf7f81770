// The grid is one tab stop, and the arrow keys move within it.
const grid = document.querySelector('#grid tbody');
const detail = document.querySelector('#cell-detail');
let current = grid.querySelector('td');
if (current) current.tabIndex = 0;

// The heading of a column names its test, since thousands of cells would repeat it.
const columns = document.querySelector('#grid thead tr:last-child').cells;

function describe({ target }) {
  if (!target.title) return;
  const test = columns[target.cellIndex - 2]?.title;
  detail.textContent = `${target.parentElement.cells[0].textContent} on ${test ? `${test}: ` : ''}${target.title}`;
}

function moveTo(cell) {
  if (cell?.tagName !== 'TD') return;
  current.removeAttribute('tabindex');
  current = cell;
  cell.tabIndex = 0;
  cell.focus();
}

grid.addEventListener('focusin', describe);
grid.addEventListener('mouseover', describe);
grid.addEventListener('click', ({ target }) => moveTo(target));
grid.addEventListener('keydown', (event) => {
  const row = current.parentElement;
  const moves = {
    ArrowLeft: current.previousElementSibling,
    ArrowRight: current.nextElementSibling,
    ArrowUp: row.previousElementSibling?.cells[current.cellIndex],
    ArrowDown: row.nextElementSibling?.cells[current.cellIndex],
    Home: row.cells[1],
    End: row.lastElementChild,
  };
  if (!(event.key in moves)) return;
  event.preventDefault();
  moveTo(moves[event.key]);
});

const button = document.querySelector('#open-all');
button.addEventListener('click', () => {
  const open = button.textContent.startsWith('Show');
  for (const test of document.querySelectorAll('details.test')) test.open = open;
  button.textContent = button.textContent.replace(/^\w+/, open ? 'Hide' : 'Show');
});
