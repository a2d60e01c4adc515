import { render } from 'preact';
import { App } from './app.js';
import { Live } from './live.js';

const root = document.getElementById('app') as HTMLElement;
const live: Live = new Live(() => render(<App live={live} />, root));
live.connect();
