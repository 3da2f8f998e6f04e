//! Running a solver: repeats, the step limit, the clock and the progress display.

use std::cell::{Cell, OnceCell};
use std::io::IsTerminal;
use std::rc::Rc;
use std::time::{Duration, Instant};

use indicatif::{HumanCount, ProgressBar};
use netstar::{Control, Progress};

use crate::options::Common;

/// A solver's outcome and its median time.
#[derive(Clone, Copy, Debug)]
pub struct Timed {
    pub outcome: netstar::Result,
    pub seconds: f64,
}

/// The result of `work`, and the seconds that it took.
pub fn timed<R>(work: impl FnOnce() -> R) -> (R, f64) {
    let start = Instant::now();
    (work(), start.elapsed().as_secs_f64())
}

impl Common {
    /// Calls `solver` `--repeat` times. It must put the control that it is given into its options.
    pub fn solve(&self, mut solver: impl FnMut(Control<'_>) -> netstar::Result) -> Timed {
        self.with_control("solving", |control| {
            let (mut outcome, seconds) = timed(|| solver(control));
            let mut times = vec![seconds];
            for _ in 1..self.repeat {
                times.push(timed(|| outcome = solver(control)).1);
            }
            times.sort_by(f64::total_cmp);
            Timed { outcome, seconds: times[(times.len() - 1) / 2].midpoint(times[times.len() / 2]) }
        })
    }

    /// Calls `work` once, with the step limit and, on a terminal, a display of its progress.
    pub fn with_control<R>(&self, activity: &'static str, work: impl FnOnce(Control<'_>) -> R) -> R {
        let spinner = self.spinner(activity);
        let mut control = Control::default();
        control.step_limit = self.step_limit.unwrap_or(0);
        control.progress = spinner.is_seen.then_some(&*spinner as &dyn Progress);
        work(control)
    }

    /// The display of the work in hand. While the caller keeps it, all calls of a solver share it.
    pub fn spinner(&self, activity: &'static str) -> Rc<Spinner> {
        let spinner = self.spinner.borrow().upgrade().unwrap_or_else(|| Rc::new(Spinner::new(activity)));
        self.spinner.replace(Rc::downgrade(&spinner));
        spinner
    }
}

/// Shows the work done and the time spent, on a terminal and once the work has proved long.
pub struct Spinner {
    activity: &'static str,
    is_seen: bool,
    /// The problems done, of how many, and what they are; if there are several.
    part: Cell<Option<(usize, usize, &'static str)>>,
    start: Instant,
    due: Cell<Duration>,
    bar: OnceCell<ProgressBar>,
}

impl Spinner {
    const QUIET_START: Duration = Duration::from_millis(500);
    const REDRAW: Duration = Duration::from_millis(100);

    fn new(activity: &'static str) -> Self {
        let (is_seen, due) = (std::io::stderr().is_terminal(), Cell::new(Self::QUIET_START));
        Self { activity, is_seen, part: Cell::new(None), start: Instant::now(), due, bar: OnceCell::new() }
    }

    /// Counts whole problems, since the steps start again with each.
    pub fn count(&self, done: usize, all: usize, things: &'static str) {
        if self.is_seen && all > 1 {
            self.part.set(Some((done, all, things)));
            self.show(0);
        }
    }

    fn show(&self, steps: u64) {
        let spent = self.start.elapsed();
        if spent >= self.due.get() {
            self.due.set(spent + Self::REDRAW);
            let done = match self.part.get() {
                Some((done, all, things)) => format!("{done} of {all} {things}"),
                None => format!("{} steps", HumanCount(steps)),
            };
            let message = format!("{}: {done}, {:.1} s", self.activity, spent.as_secs_f64());
            self.bar.get_or_init(ProgressBar::new_spinner).set_message(message);
        }
    }
}

impl Progress for Spinner {
    fn cancel(&self, steps: u64) -> bool {
        self.show(steps);
        false
    }
}

impl Drop for Spinner {
    fn drop(&mut self) {
        if let Some(bar) = self.bar.get() {
            bar.finish_and_clear();
        }
    }
}
