// Sheets of MUI's real components. `mui-page.js` bundles this for the browser.
import * as M from '@mui/material';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { each, InDialog, nothing, OpenMenu, OpenTooltip, Row, STATUS } from './mui-parts.jsx';
import { Texts } from './mui-texts.jsx';

/** One for each way to draw a border or a focus. */
const Controls = () => (
  <Row sx={{ gap: 2, p: 1, '& .MuiTextField-root': { width: 60 } }}>
    <M.Button variant="contained">ab</M.Button>
    <M.TextField size="small" />
    <M.Link href="#a">ab</M.Link>
    <M.AppBar position="static" sx={{ width: 'auto', p: 1 }}>
      <M.Button color="inherit">ab</M.Button>
    </M.AppBar>
    <M.AppBar position="static" sx={{ width: 'auto', p: 1, bgcolor: 'background.paper', color: 'text.primary' }}>
      <Row>
        <M.IconButton color="inherit">ab</M.IconButton>
        <M.Button variant="contained" size="small">
          ab
        </M.Button>
      </Row>
    </M.AppBar>
    <M.TablePagination component="div" count={1} page={0} rowsPerPage={10} onPageChange={nothing} />
    <M.SnackbarContent action={<M.Button>ab</M.Button>} />
    <InDialog>
      <Row sx={{ gap: 2, p: 1 }}>
        {each(['outlined', 'filled', 'standard'], (variant) => (
          <M.TextField variant={variant} size="small" />
        ))}
        <M.Checkbox />
        <M.Switch />
        <M.Slider defaultValue={50} sx={{ width: 60 }} />
        <M.Tabs value={0}>
          <M.Tab label="ab" />
        </M.Tabs>
        <M.ListItemButton selected>ab</M.ListItemButton>
      </Row>
    </InDialog>
  </Row>
);

const BriefControls = () => (
  <InDialog>
    <Row sx={{ gap: 2, p: 1 }}>
      <M.TextField size="small" sx={{ width: 60 }} />
      <M.ListItemButton selected sx={{ flexGrow: 0 }}>
        ab
      </M.ListItemButton>
    </Row>
  </InDialog>
);

/** A screen as an app would have it, for the eye. */
const Screen = () => (
  <M.Box sx={{ width: 620 }}>
    <M.AppBar position="static">
      <M.Toolbar variant="dense">
        <M.Typography variant="h6" sx={{ flexGrow: 1 }}>
          Orders
        </M.Typography>
      </M.Toolbar>
    </M.AppBar>
    <M.Stack spacing={1.5} sx={{ p: 2 }}>
      <M.Card sx={{ p: 2, pt: 0, display: 'grid', gap: 2 }}>
        <M.Tabs value={0}>
          <M.Tab label="Details" />
          <M.Tab label="History" />
        </M.Tabs>
        <Row sx={{ flexWrap: 'nowrap' }}>
          <M.TextField size="small" label="Name" defaultValue="Northwind" focused />
          <M.TextField size="small" placeholder="Reference" />
          <M.TextField size="small" label="Amount" defaultValue="-4" error />
        </Row>
        <Row>
          <M.Button variant="contained">Save</M.Button>
          <M.Button variant="outlined">Preview</M.Button>
          <M.Button className="Mui-focusVisible">Cancel</M.Button>
          <M.Button variant="contained" color="secondary">
            Copy
          </M.Button>
          <M.Button variant="contained" color="error">
            Delete
          </M.Button>
          <M.Link href="#a">Help</M.Link>
        </Row>
        <Row>
          <M.Checkbox defaultChecked />
          <M.Radio />
          <M.Switch defaultChecked />
          <M.Chip label="New" color="primary" />
          <M.Chip label="Draft" />
          <M.Chip label="Late" color="warning" variant="outlined" />
          <M.Avatar>N</M.Avatar>
          <M.LinearProgress variant="determinate" value={60} sx={{ flexGrow: 1 }} />
        </Row>
      </M.Card>
      <Row sx={{ flexWrap: 'nowrap' }}>
        {each(STATUS, (severity) => (
          <M.Alert severity={severity} sx={{ flexGrow: 1 }}>
            {M.capitalize(severity)}
          </M.Alert>
        ))}
      </Row>
      <Row sx={{ justifyContent: 'space-between' }}>
        <OpenMenu>
          <M.MenuItem selected>By date</M.MenuItem>
          <M.MenuItem data-hover="">By customer</M.MenuItem>
        </OpenMenu>
        <OpenTooltip title="Tooltip">
          <M.Typography color="textSecondary" sx={{ mr: 8 }}>
            Hint
          </M.Typography>
        </OpenTooltip>
        <M.SnackbarContent message="Order saved" action={<M.Button>Undo</M.Button>} />
      </Row>
    </M.Stack>
  </M.Box>
);

/** What the tests of themes read, and MUI's own switch. */
function Probes() {
  window.setMode = M.useColorScheme().setMode;
  const { palette } = M.useTheme();
  return (
    <>
      <M.Button variant="contained">ab</M.Button>
      <M.Button data-hover="">ab</M.Button>
      <M.Box sx={{ bgcolor: M.alpha(palette.primary.main, 0.1) }} />
    </>
  );
}

const SHEETS = { Texts, BriefTexts: () => <Texts isBrief />, Controls, BriefControls, Screen, Probes };

/** `rows` has the attributes of each copy of the sheet. `options` are the arguments of `createTheme`. */
window.show = (sheet, options, rows) => {
  const Sheet = SHEETS[sheet];
  const root = createRoot(document.getElementById('root'));
  flushSync(() =>
    root.render(
      <M.ThemeProvider theme={M.createTheme(...options)}>
        <M.CssBaseline />
        {rows.map((row) => (
          <M.Box
            key={JSON.stringify(row)}
            {...row}
            sx={{ display: 'inline-block', bgcolor: 'background.default', color: 'text.primary' }}
          >
            <Sheet />
          </M.Box>
        ))}
      </M.ThemeProvider>,
    ),
  );
};
