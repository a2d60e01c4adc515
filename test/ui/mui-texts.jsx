// Every kind of text in MUI's components, in every state.
import * as M from '@mui/material';
import {
  COLORS,
  each,
  InDialog,
  inEveryState,
  nothing,
  OpenMenu,
  OpenTooltip,
  Row,
  STATES,
  STATUS,
} from './mui-parts.jsx';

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
export const Texts = ({ isBrief }) => (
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
