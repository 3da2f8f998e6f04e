//! The header, the Fortran module and the FORTRAN 77 subroutines describe one library.
//!
//! These tests read the committed files and ask the compilers, so they do not share the generator's faults.

use std::fmt::Write;
use std::fs;

use netstar_ffi_tests::{compiler, link_and_run, module_compiler, root, scratch};

fn read(path: &str) -> String {
    fs::read_to_string(root().join(path)).unwrap()
}

fn is_word(letter: char) -> bool {
    letter.is_ascii_alphanumeric() || letter == '_'
}

/// The functions that the header declares.
fn functions(header: &str) -> Vec<&str> {
    let prototypes = header.lines().filter(|line| line.starts_with(is_word) && !line.starts_with("typedef"));
    let names: Vec<_> = prototypes.filter_map(|line| line.split_once('(')?.0.rsplit(|c| !is_word(c)).next()).collect();
    assert!(names.contains(&"netstar_graph_init_f32") && names.contains(&"netstar_status_text"));
    names
}

/// The macros that are plain integers.
fn constants(header: &str) -> Vec<&str> {
    let words = header.lines().map(|line| line.split_whitespace().collect::<Vec<_>>());
    let is_integer = |value: &str| {
        value.strip_prefix("(-").and_then(|rest| rest.strip_suffix(')')).unwrap_or(value).parse::<i64>().is_ok()
    };
    words
        .filter(|words| words.len() > 2 && words[0] == "#define" && is_integer(words[2]))
        .map(|words| words[1])
        .collect()
}

/// Each struct's name, with its fields' C types and names.
fn structs(header: &str) -> Vec<(&str, Vec<(&str, &str)>)> {
    fn field(line: &str) -> Option<(&str, &str)> {
        let declaration = line.trim().strip_suffix(';').filter(|line| !line.starts_with("//"))?.split('[').next()?;
        Some(declaration.split_at(declaration.rfind(|letter| !is_word(letter))? + 1))
    }
    let bodies = header.split("\ntypedef struct ").skip(1).map(|rest| rest.split_once("\n}").unwrap().0);
    bodies.map(|body| (body.split(' ').next().unwrap(), body.lines().filter_map(field).collect())).collect()
}

/// Links every function that the header declares, with warnings as errors.
fn link_every_function(cpp: bool) {
    let folder = scratch(if cpp { "header-cpp" } else { "header-c" });
    let uses: String = functions(&read("include/netstar.h")).iter().map(|name| format!("(any){name},\n")).collect();
    let source = folder.join(if cpp { "all.cpp" } else { "all.c" });
    let text = format!(
        "#include <netstar.h>\n#include <netstar.h>\ntypedef void (*any)(void);\n\
         any volatile all[] = {{{uses}}};\nint main(void) {{ return !all[0] || NETSTAR_INF_F32 < 3e38f; }}\n"
    );
    fs::write(&source, text).unwrap();
    link_and_run(compiler(cpp).arg(source), &folder);
}

#[test]
fn header_is_c99() {
    link_every_function(false);
}

#[test]
#[ignore = "needs a C++ compiler"]
fn header_is_cpp11() {
    link_every_function(true);
}

#[test]
fn module_binds_every_function() {
    let (header, module) = (read("include/netstar.h"), read("include/netstar.f90"));
    for name in functions(&header) {
        assert!(module.contains(&format!("name='{name}')")), "{name} has no Fortran interface");
    }
}

/// The caller is linked and run by the tests of `programs`, so the subroutine exists.
#[test]
fn every_solver_family_has_a_tested_f77_subroutine() {
    for entry in fs::read_dir(root().join("src/ffi")).unwrap().map(Result::unwrap) {
        let family = entry.file_name().into_string().unwrap();
        if entry.path().is_dir() && family != "f77" {
            let caller = fs::read_to_string(root().join(format!("ffi-tests/fortran/{family}.f"))).unwrap_or_default();
            assert!(caller.to_uppercase().contains("CALL NETSTAR_F77_"), "no test calls {family} from FORTRAN 77");
        }
    }
}

#[test]
#[ignore = "needs gfortran"]
fn module_agrees_with_the_header() {
    let header = read("include/netstar.h");
    let (mut c, mut declarations, mut fortran) = (String::new(), String::new(), String::new());
    let mut compare = |label: &str, in_c: &str, in_fortran: &str| {
        writeln!(c, "printf(\"{label} %lld\\n\", (long long)({in_c}));").unwrap();
        writeln!(fortran, "print '(a, 1x, i0)', '{label}', &\n{in_fortran}").unwrap();
    };
    for name in constants(&header).into_iter().chain(["NETSTAR_INF_I32", "NETSTAR_INF_I64"]) {
        compare(name, name, name);
    }
    for (number, (name, fields)) in structs(&header).into_iter().enumerate() {
        let value = format!("v{number}");
        writeln!(declarations, "type({name}), target :: {value}").unwrap();
        compare(name, &format!("sizeof({name})"), &format!("c_sizeof({value})"));
        for (kind, field) in fields {
            let (label, member) = (format!("{name}.{field}"), format!("{value}%{field}"));
            let offset = format!("address(c_loc({member})) - address(c_loc({value}))");
            compare(&format!("{label} offset"), &format!("offsetof({name}, {field})"), &offset);
            compare(
                &format!("{label} size"),
                &format!("sizeof((({name} *)0)->{field})"),
                &format!("c_sizeof({member})"),
            );
            if ["float ", "double "].contains(&kind) {
                // This compiles only for a real.
                compare(&format!("{label} radix"), "2", &format!("radix(epsilon({member}))"));
            } else if kind.ends_with("_t ") {
                compare(&format!("{label} bits"), &format!("8 * sizeof({kind})"), &format!("bit_size({member})"));
            }
        }
    }
    let uses: String = functions(&header).iter().map(|name| format!("use netstar, only: {name}\n")).collect();

    let folder = scratch("drift");
    let c = format!("#include <netstar.h>\n#include <stdio.h>\nint main(void) {{\n{c}return 0;\n}}\n");
    let fortran = format!(
        "use, intrinsic :: iso_c_binding\nuse netstar\n{uses}implicit none\n{declarations}{fortran}contains\n\
         integer(c_intptr_t) function address(at)\ntype(c_ptr), intent(in) :: at\n\
         address = transfer(at, address)\nend function\nend\n"
    );
    fs::write(folder.join("layout.c"), c).unwrap();
    fs::write(folder.join("layout.f90"), fortran).unwrap();
    let in_c = link_and_run(compiler(false).arg(folder.join("layout.c")), &folder);
    let in_fortran = link_and_run(module_compiler(&folder).arg(folder.join("layout.f90")), &folder);
    assert!(in_c.contains("NETSTAR_REFUTED 17\n") && in_c.contains("netstar_report.steps offset 8\n"));
    assert_eq!(in_c.lines().count(), in_fortran.lines().count());
    in_c.lines().zip(in_fortran.lines()).for_each(|(in_c, in_fortran)| assert_eq!(in_c, in_fortran));
}
