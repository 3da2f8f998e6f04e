use core::sync::atomic::{AtomicBool, Ordering};
use core::time::Duration;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::thread;

use super::Worker;
use crate::status::Fault;

fn wait_for(flag: &AtomicBool) {
    while !flag.load(Ordering::Acquire) {
        thread::yield_now();
    }
}

#[test]
fn each_job_runs_once_whoever_takes_it() {
    let worker = Worker::new().unwrap();
    let mut runs = 0;
    for round in 0..2000 {
        let pause = || thread::sleep(Duration::from_micros(if round % 50 == 0 { 300 } else { 0 }));
        worker.claim().unwrap().join(pause, || runs += 1);
    }
    assert_eq!(runs, 2000);
}

#[test]
fn an_idle_worker_sleeps_until_a_job_and_the_caller_waits_for_it() {
    let (worker, started) = (Worker::new().unwrap(), AtomicBool::new(false));
    let falls_asleep = (0..10_000).any(|_| {
        thread::sleep(Duration::from_millis(1));
        worker.desk.sleepers() == 1
    });
    assert!(falls_asleep);
    let there = || {
        started.store(true, Ordering::Release);
        thread::sleep(Duration::from_millis(5));
        thread::current().id()
    };
    let ((), runner) = worker.claim().unwrap().join(|| wait_for(&started), there);
    assert_ne!(runner, thread::current().id());
}

#[test]
fn a_second_claim_is_refused() {
    let worker = Worker::new().unwrap();
    let held = worker.claim().unwrap();
    assert_eq!(worker.claim().err().map(|error| error.fault()), Some(Fault::Busy));
    drop(held);
    assert!(worker.claim().is_ok());
}

#[test]
fn a_panic_on_either_side_reaches_the_caller_after_the_job_ends() {
    let (worker, started, mut finished) = (Worker::new().unwrap(), AtomicBool::new(false), false);
    let here = || {
        wait_for(&started);
        panic!("here")
    };
    let there = || {
        started.store(true, Ordering::Release);
        thread::sleep(Duration::from_millis(5));
        finished = true;
    };
    assert!(catch_unwind(AssertUnwindSafe(|| worker.claim().unwrap().join(here, there))).is_err());
    assert!(finished);
    assert!(catch_unwind(AssertUnwindSafe(|| worker.claim().unwrap().join(|| (), || panic!("there")))).is_err());
    assert_eq!(worker.claim().unwrap().join(|| 1, || 2), (1, 2));
}
