//! `netstar flow` on `p gen` files.

use netstar::generalized::{self, Network, Options, Output};
use netstar::{Base, Method, Status};

use super::Args;
use super::linear::{blame, report_flows};
use crate::answer::{Answer, List, Value};
use crate::failure::Result;
use crate::read::{FlowNetwork, GeneralizedFlow, LinearFlow};
use crate::{memory, timing};

pub fn run(args: &Args, problem: &GeneralizedFlow) -> Result<Answer> {
    let LinearFlow { network, upper, cost } = &problem.linear;
    let data = [&network.supply, &network.lower, upper, cost, &problem.gain];
    crate::types::solve_in_narrowest(&args.common, &data, &[("f64", &|| solve(args, problem))])
}

fn solve(args: &Args, problem: &GeneralizedFlow) -> Result<Answer> {
    let method = args.common.method(&[Method::Simplex])?;
    let LinearFlow { network: file @ FlowNetwork { supply, tail, head, lower }, upper, cost } = &problem.linear;
    let (supply, lower, upper) = (supply.to_vec()?, lower.to_vec()?, upper.to_vec()?);
    let (cost, gain) = (cost.to_vec()?, problem.gain.to_vec()?);
    let (network, prepare_seconds) =
        timing::timed(|| Network::new(&supply, tail, head, Some(&lower), Some(&upper), &cost, &gain, Base::One));
    let network = network.map_err(|error| blame(file, error))?;
    let network = if args.surplus { network.with_surplus() } else { network };

    let mut work = memory::workspace(generalized::workspace(method, &network)?.preferred)?;
    let (mut flows, mut ray) = (memory::filled(tail.len(), 0.0)?, memory::filled(tail.len(), 0.0)?);
    let mut potential = memory::filled(supply.len(), 0.0)?;
    let mut output = Output::new(&mut flows).with_potential(&mut potential).with_ray(&mut ray);
    let timed = args.common.solve(|control| {
        let mut options = Options::default();
        options.control = control;
        generalized::solve_with(method, &network, None, &mut output, &options, &mut work)
    });
    let (objective, shortfall) = (Value::number(output.objective), Value::number(output.shortfall));
    let mut answer = Answer::new(timed, |error| blame(file, error))?;
    answer.prepare_seconds = prepare_seconds;
    match answer.status() {
        Status::Optimal => {
            answer.say(format_args!("Cost {objective:#}"));
            answer.set("objective", objective);
            answer.set("potential", List::numbers(potential));
        }
        Status::Infeasible => {
            answer.say(format_args!("The flow below comes nearest: it misses the supplies by {shortfall:#} in all"));
            answer.set("shortfall", shortfall);
            answer.set("potential", List::numbers(potential));
        }
        Status::Unbounded => {
            let arcs = ray.iter().filter(|&&rate| rate > 0.0).count();
            answer.say(format_args!("More flow on {arcs} arcs with no limit lowers the cost for ever"));
            answer.set("ray", List::numbers(ray));
        }
        _ => return Ok(answer),
    }
    report_flows(&mut answer, file, flows);
    Ok(answer)
}
