//! The options that the commands share.

use std::cell::{OnceCell, RefCell};
use std::path::{Path, PathBuf};
use std::rc::Weak;

use netstar::Method;

use crate::failure::{Failure, Result};
use crate::overwrite::would_overwrite;
use crate::read::{self, Coordinates, Input, Network, NetworkOptions, ReadOptions};
use crate::timing::Spinner;

/// Whether a path stands for standard input or output.
pub fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

/// What every solving command takes.
#[derive(clap::Args)]
pub struct Common {
    /// The problem, plain or gzipped; - is standard input
    pub file: PathBuf,
    /// Print one JSON object instead of the summary
    #[arg(long, help_heading = "Output")]
    pub json: bool,
    /// Leave out the arrays and tables
    #[arg(long, help_heading = "Output")]
    pub summary: bool,
    /// Write the full answer as CSV; - is standard output
    #[arg(long, value_name = "F.csv", help_heading = "Output")]
    pub output: Option<PathBuf>,
    /// Solve by a named method
    #[arg(long, value_name = "M", default_value = "auto", help_heading = "Solving")]
    method: String,
    /// The number type [default: the narrowest that holds the data and the answer]
    #[arg(long = "type", value_name = "T", value_parser = ["i32", "i64", "f32", "f64"], help_heading = "Solving")]
    pub number_type: Option<String>,
    /// Solve N times and report the median time
    #[arg(long, value_name = "N", default_value_t = 1, help_heading = "Solving")]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    pub repeat: u32,
    /// Stop after N steps: scans, pivots or augmentations
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..), help_heading = "Solving")]
    pub step_limit: Option<u64>,
    #[command(flatten)]
    pub reading: ReadOptions,
    /// See [`Self::will_draw`].
    #[arg(skip)]
    pub picture: OnceCell<PathBuf>,
    /// The display of the work in hand, if there is any.
    #[arg(skip)]
    pub spinner: RefCell<Weak<Spinner>>,
}

impl Common {
    /// The text of the problem file.
    pub fn input(&self) -> Result<Input> {
        self.open(&self.file)
    }

    /// The text of a further file.
    pub fn open(&self, path: &Path) -> Result<Input> {
        let read = if is_standard(path) { Path::new("/dev/stdin") } else { path };
        for (option, written) in [("--output", self.output.as_ref()), ("--svg", self.picture.get())] {
            if let Some(written) = written.filter(|written| !is_standard(written) && would_overwrite(written, read)) {
                return Err(Failure::in_file(written.display(), format_args!("{option} would overwrite this input")));
            }
        }
        Input::open(path, &self.reading)
    }

    /// Notes the file that `--svg` names. Call it before any input is opened.
    pub fn will_draw(&self, svg: Option<&Path>) -> Result<()> {
        let Some(svg) = svg else { return Ok(()) };
        if is_standard(svg) {
            return Err(Failure::new("--svg -: the picture needs a file, since standard output takes the answer"));
        }
        if self.output.as_deref().is_some_and(|output| would_overwrite(output, svg)) {
            return Err(Failure::in_file(svg.display(), "--output and --svg name the same file"));
        }
        self.picture.get_or_init(|| svg.into());
        Ok(())
    }

    /// The problem file as a network for paths.
    pub fn network(&self, options: &NetworkOptions) -> Result<Network> {
        read::network(&self.input()?, options)
    }

    /// The method that `--method` names: `auto`, or one of `known`.
    pub fn method(&self, known: &[Method]) -> Result<Method> {
        let named = Method::from_name(&self.method.to_lowercase());
        named.filter(|method| *method == Method::Auto || known.contains(method)).ok_or_else(|| {
            let others = known.iter().filter(|method| **method != Method::Auto);
            let names: Vec<_> = [&Method::Auto].into_iter().chain(others).map(|method| method.text()).collect();
            Failure::new(format_args!("--method {}: the methods here are {}", self.method, names.join(", ")))
        })
    }
}

/// Drawing an answer on a map.
#[derive(clap::Args)]
pub struct MapOptions {
    /// Draw the answer on a map; needs --coordinates
    #[arg(long, value_name = "F.svg", requires = "coordinates", help_heading = "Output")]
    pub svg: Option<PathBuf>,
    /// The nodes' positions, as a DIMACS .co file
    #[arg(long, visible_alias = "co", value_name = "F.co", requires = "svg", help_heading = "Output")]
    coordinates: Option<PathBuf>,
}

impl MapOptions {
    /// Where to draw and the nodes' positions, if a map is wanted. Call it before solving.
    pub fn load(&self, common: &Common, network: &Network) -> Result<Option<(&Path, Coordinates)>> {
        let (Some(svg), Some(coordinates)) = (&self.svg, &self.coordinates) else { return Ok(None) };
        Ok(Some((svg, read::coordinates(&common.open(coordinates)?, &network.nodes)?)))
    }
}
