//! Running a solver: repeats, the step limit, the clock and the progress display.

use std::cell::{Cell, OnceCell};
use std::io::IsTerminal;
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
        let spinner = std::io::stderr().is_terminal().then(|| Spinner::new(activity));
        let mut control = Control::default();
        control.step_limit = self.step_limit.unwrap_or(0);
        control.progress = spinner.as_ref().map(|spinner| spinner as &dyn Progress);
        work(control)
    }
}

/// Shows the steps done and the time spent, once the work has proved long.
struct Spinner {
    activity: &'static str,
    start: Instant,
    due: Cell<Duration>,
    bar: OnceCell<ProgressBar>,
}

impl Spinner {
    const QUIET_START: Duration = Duration::from_millis(500);
    const REDRAW: Duration = Duration::from_millis(100);

    fn new(activity: &'static str) -> Self {
        Self { activity, start: Instant::now(), due: Cell::new(Self::QUIET_START), bar: OnceCell::new() }
    }
}

impl Progress for Spinner {
    fn cancel(&self, steps: u64) -> bool {
        let spent = self.start.elapsed();
        if spent >= self.due.get() {
            self.due.set(spent + Self::REDRAW);
            let message = format!("{}: {} steps, {:.1} s", self.activity, HumanCount(steps), spent.as_secs_f64());
            self.bar.get_or_init(ProgressBar::new_spinner).set_message(message);
        }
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
