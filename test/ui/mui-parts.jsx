// Sheets of MUI's real components. `mui-page.js` bundles this for the browser.
import * as M from '@mui/material';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const STATUS = ['error', 'warning', 'info', 'success'];
const COLORS = ['primary', 'secondary', ...STATUS];
const nothing = () => {};
const each = (items, draw) =>
  items.map((item) => (
    <M.Box key={String(item)} sx={{ display: 'contents' }}>
      {draw(item)}
    </M.Box>
  ));
const Row = ({ sx, ...props }) => (
  <M.Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1, alignItems: 'center', ...sx }} {...props} />
);

/** `mui-page.js` hovers and presses what has these marks. */
const STATES = [{}, { 'data-hover': '' }, { 'data-hover': '', 'data-press': '' }, { className: 'Mui-focusVisible' }];
const inEveryState = (draw) =>
  STATES.map((state, index) => (
    <M.Box key={index} sx={{ display: 'contents' }}>
      {draw(state)}
    </M.Box>
  ));

/** Gives a dialog or a menu a place in the sheet, where it covers nothing. */
function InPlace({ draw }) {
  const [container, setContainer] = useState(null);
  const props = {
    open: true,
    container,
    hideBackdrop: true,
    transitionDuration: 0,
    disableScrollLock: true,
    disableAutoFocus: true,
    disableEnforceFocus: true,
  };
  const sx = {
    position: 'static',
    '& .MuiDialog-paper, & .MuiMenu-paper': { position: 'static', m: 0, maxWidth: 'none', maxHeight: 'none' },
  };
  return <div ref={setContainer}>{container && draw({ ...props, sx }, container)}</div>;
}

const InDialog = ({ children }) => (
  <InPlace
    draw={(props) => (
      <M.Dialog {...props} slotProps={{ paper: { sx: { boxShadow: 0 } } }}>
        {children}
      </M.Dialog>
    )}
  />
);
const OpenMenu = ({ children }) => (
  <InPlace
    draw={(props, anchor) => (
      <M.Menu {...props} anchorEl={anchor} autoFocus={false}>
        {children}
      </M.Menu>
    )}
  />
);
const OpenTooltip = ({ title, children }) => (
  <M.Tooltip
    open
    title={title}
    placement="right"
    slotProps={{
      popper: {
        disablePortal: true,
        modifiers: [
          { name: 'flip', enabled: false },
          { name: 'preventOverflow', enabled: false },
        ],
      },
      transition: { timeout: 0 },
    }}
  >
    {children}
  </M.Tooltip>
);

/** Everything whose text is made to read on the page, or on any Paper. */
const InColors = ({ colors, children }) => (
  <Row
    sx={{
      gap: 0.5,
      p: 0.5,
      '& .MuiButton-root, & .MuiTab-root': { minWidth: 0, minHeight: 0, p: 0.5 },
      '& .MuiTextField-root': { width: 64 },
    }}
  >
    {each(colors, (color) => (
      <>
        {inEveryState((state) => (
          <>
            {each(['text', 'outlined', 'contained'], (variant) => (
              <M.Button {...state} {...{ color, variant }}>
                ab
              </M.Button>
            ))}
            {each(['filled', 'outlined'], (variant) => (
              <M.Chip {...state} {...{ color, variant }} size="small" label="ab" onClick={nothing} />
            ))}
            <M.ToggleButton {...state} color={color} value="a" selected sx={{ p: 0.5 }}>
              ab
            </M.ToggleButton>
          </>
        ))}
        <M.Typography color={color}>ab</M.Typography>
        <M.Link color={color} href="#a">
          ab
        </M.Link>
        <M.Box sx={{ color: `${color}.main` }}>ab</M.Box>
        {each(['main', 'dark'], (key) => (
          <M.Box sx={{ bgcolor: `${color}.${key}`, color: `${color}.contrastText`, p: 0.5 }}>ab</M.Box>
        ))}
        <M.Badge color={color} badgeContent={4} sx={{ m: 1.5 }} />
        <M.TextField
          color={color}
          variant="filled"
          size="small"
          label="ab"
          focused
          slotProps={{ input: { 'data-hover': '' } }}
        />
      </>
    ))}
    {children}
  </Row>
);

const Others = () => (
  <>
    {inEveryState((state) => (
      <>
        {each(['text', 'contained'], (variant) => (
          <M.Button {...state} color="inherit" variant={variant}>
            ab
          </M.Button>
        ))}
        <M.Chip {...state} label="ab" onClick={nothing} avatar={<M.Avatar>A</M.Avatar>} />
        {each(['primary', 'default'], (color) => (
          <M.Fab {...state} color={color} size="small" sx={{ boxShadow: 0 }}>
            ab
          </M.Fab>
        ))}
        {each(['text', 'outlined'], (variant) =>
          each(['primary', 'standard'], (color) => (
            <M.PaginationItem {...state} {...{ color, variant }} page={12} selected />
          )),
        )}
        <M.ToggleButton {...state} value="a" sx={{ p: 0.5 }}>
          ab
        </M.ToggleButton>
        <M.Tabs value={0} sx={{ minHeight: 0 }}>
          <M.Tab {...state} label="ab" />
          <M.Tab {...state} label="ab" />
        </M.Tabs>
        {each([false, true], (selected) => (
          <M.ListItemButton {...state} selected={selected} sx={{ flexGrow: 0, py: 0 }}>
            <M.ListItemText primary="ab" secondary="ab" />
          </M.ListItemButton>
        ))}
      </>
    ))}
    {each(['outlined', 'filled', 'standard'], (variant) => (
      <>
        <M.TextField
          variant={variant}
          size="small"
          placeholder="ab"
          helperText="ab"
          slotProps={{ input: { 'data-hover': '' } }}
        />
        <M.TextField variant={variant} size="small" label="ab" defaultValue="ab" helperText="ab" error />
        <M.TextField variant={variant} size="small" label="ab" value="a" select>
          <M.MenuItem value="a">a</M.MenuItem>
        </M.TextField>
      </>
    ))}
    <M.FormControlLabel control={<M.Checkbox defaultChecked />} label="ab" />
    <M.Stepper activeStep={0}>
      {[1, 2].map((step) => (
        <M.Step key={step}>
          <M.StepLabel>ab</M.StepLabel>
        </M.Step>
      ))}
    </M.Stepper>
    <M.Avatar>A</M.Avatar>
    <M.Table size="small" sx={{ width: 100 }}>
      <M.TableHead>
        <M.TableRow>
          <M.TableCell>
            <M.TableSortLabel data-hover="">ab</M.TableSortLabel>
          </M.TableCell>
        </M.TableRow>
      </M.TableHead>
      <M.TableBody>
        <M.TableRow hover selected data-hover="">
          <M.TableCell>
            ab <M.Link href="#a">ab</M.Link>
          </M.TableCell>
        </M.TableRow>
      </M.TableBody>
    </M.Table>
  </>
);

const inheriting = inEveryState((state) => (
  <M.Button {...state} color="inherit" sx={{ minWidth: 0 }}>
    ab
  </M.Button>
));

/** A brief one has what changes most with the brand. */
const Texts = ({ isBrief }) => (
  <>
    <InColors colors={isBrief ? ['primary'] : COLORS}>{!isBrief && <Others />}</InColors>
    <InDialog>
      <InColors colors={isBrief ? ['primary', 'error'] : COLORS}>
        <Others />
      </InColors>
    </InDialog>
    <Row sx={{ p: 0.5 }}>
      {each(isBrief ? ['error'] : STATUS, (severity) =>
        each(['standard', 'outlined', 'filled'], (variant) => (
          <M.Alert {...{ severity, variant }} icon={false} action={inheriting}>
            ab
          </M.Alert>
        )),
      )}
      {each(isBrief ? ['on dark'] : ['primary', 'secondary', 'default', 'on dark'], (color) => (
        <M.AppBar
          position="static"
          color={color === 'on dark' ? 'primary' : color}
          enableColorOnDark={color === 'on dark'}
          sx={{ width: 'auto' }}
        >
          <Row>
            ab {inheriting}
            <M.InputBase placeholder="ab" sx={{ color: 'inherit', width: 30 }} />
            <M.Tabs value={0} textColor="inherit">
              <M.Tab label="ab" />
              <M.Tab label="ab" />
            </M.Tabs>
          </Row>
        </M.AppBar>
      ))}
      <M.Snackbar
        open
        message="ab"
        sx={{ position: 'static' }}
        transitionDuration={0}
        action={each(['primary', 'secondary', 'inherit'], (color) =>
          inEveryState((state) => (
            <M.Button {...state} color={color} sx={{ minWidth: 0 }}>
              ab
            </M.Button>
          )),
        )}
      />
      <OpenMenu>
        {[false, true].flatMap((selected) =>
          STATES.map((state, index) => (
            <M.MenuItem key={`${selected}${index}`} {...state} selected={selected} sx={{ display: 'inline-flex' }}>
              ab
            </M.MenuItem>
          )),
        )}
      </OpenMenu>
      <OpenTooltip title="ab">
        <M.Box sx={{ mr: 8 }}>ab</M.Box>
      </OpenTooltip>
    </Row>
  </>
);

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
        <M.Button color="inherit">Sign out</M.Button>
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
