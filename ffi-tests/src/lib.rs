//! Builds C and Fortran programs against the library, and runs them.
//!
//! The library is the debug build with `std`, so the kernel's own assertions are on.
//! `NETSTAR_LIBRARY` names another static library, and `NETSTAR_RUNNER` a command, such as valgrind,
//! to run the programs under.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use std::{env, fs};

/// The root of the checkout.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("a member of the workspace")
}

/// Cargo's folder for the profile under test.
fn profile_folder() -> PathBuf {
    let test = env::current_exe().expect("the test's own path");
    test.ancestors().nth(2).expect("PROFILE/deps/TEST").into()
}

/// A folder for what is built from `name`.
pub fn scratch(name: &str) -> PathBuf {
    let folder = profile_folder().join("ffi-tests").join(name.replace(['/', '.'], "-"));
    fs::create_dir_all(&folder).expect("a writable target folder");
    folder
}

/// Runs a command that must succeed, and returns its standard output.
pub fn run(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("cannot start {:?}: {error}", command.get_program()));
    let (out, errors) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
    // Not the command's own `Debug`, which would print the whole environment.
    let words: Vec<_> =
        [command.get_program()].into_iter().chain(command.get_args()).map(OsStr::to_string_lossy).collect();
    assert!(output.status.success(), "{}\n{}\n{out}{errors}", words.join(" "), output.status);
    out.replace("\r\n", "\n")
}

fn library() -> &'static Path {
    static LIBRARY: OnceLock<PathBuf> = OnceLock::new();
    LIBRARY.get_or_init(|| {
        if let Some(path) = env::var_os("NETSTAR_LIBRARY") {
            return root().join(path);
        }
        let folder = profile_folder();
        run(Command::new(env!("CARGO"))
            .args("rustc -q -p netstar-capi --features std --crate-type staticlib --target-dir".split(' '))
            .arg(folder.parent().expect("TARGET/PROFILE"))
            .args(folder.ends_with("release").then_some("--release"))
            .current_dir(root()));
        folder.join("libnetstar_capi.a")
    })
}

/// The C compiler, or the C++ one, with every warning an error.
pub fn compiler(cpp: bool) -> Command {
    let mut build = cc::Build::new();
    build.target(env!("TARGET")).host(env!("TARGET")).opt_level(1).debug(true).cargo_metadata(false);
    build.cpp(cpp).std(if cpp { "c++11" } else { "c99" }).warnings(true).extra_warnings(true);
    build.warnings_into_errors(true).flag("-pedantic").include(root().join("include"));
    let mut command = build.get_compiler().to_command();
    command.current_dir(root());
    command
}

/// gfortran, or `FC`, with every warning an error. Module files go to `folder`.
pub fn fortran_compiler(folder: &Path) -> Command {
    let mut command = Command::new(env::var_os("FC").unwrap_or("gfortran".into()));
    command.args("-g -Wall -Wextra -Werror -Wno-compare-reals -J".split(' ')).arg(folder).current_dir(root());
    command
}

/// The same for Fortran 2008, with the module `netstar` and the tests' own module `checks`.
pub fn module_compiler(folder: &Path) -> Command {
    static MODULES: OnceLock<[PathBuf; 2]> = OnceLock::new();
    let modules = scratch("modules");
    let objects = MODULES.get_or_init(|| {
        ["include/netstar.f90", "ffi-tests/fortran/support/checks.f90"].map(|source| {
            let object = modules.join(Path::new(source).with_extension("o").file_name().expect("a file"));
            let changed = |path: &Path| fs::metadata(path).and_then(|file| file.modified()).ok();
            if changed(&object) <= changed(&root().join(source)) {
                run(fortran_compiler(&modules)
                    .args(["-std=f2008", "-Wno-unused-function", "-c", source, "-o"])
                    .arg(&object));
            }
            object
        })
    });
    let mut command = fortran_compiler(folder);
    command.args(["-std=f2008", "-fcheck=all", "-I"]).arg(modules).args(objects);
    command
}

/// Finishes a compiler command by linking the library, runs the program, and returns what it printed.
pub fn link_and_run(compiler: &mut Command, folder: &Path) -> String {
    let program = folder.join("program");
    compiler.arg(library()).args(["-lm", "-lpthread"]);
    if cfg!(target_os = "linux") {
        compiler.args(["-ldl", "-Wl,--gc-sections"]);
    }
    run(compiler.arg("-o").arg(&program));
    let runner = env::var("NETSTAR_RUNNER").unwrap_or_default();
    let mut words = runner.split_whitespace().map(Path::new).chain([program.as_path()]);
    let output = run(Command::new(words.next().expect("the program")).args(words).current_dir(root()));
    // A program with the kernel's debug information is large, and one that passed needs no debugging.
    fs::remove_file(program).expect("the program just built");
    output
}
