import { render } from 'preact';
import { App } from './app.js';
import { Live } from './live.js';

const live: Live = new Live(() => render(<App live={live} />, document.getElementById('app') as HTMLElement));
live.connect();
