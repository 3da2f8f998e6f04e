#!/bin/bash
# Installs, and then builds programs outside the checkout in each way that the manual offers.
. .ci/common.sh
make_outside
prefix=$outside/prefix

# Staged and then moved, as a distribution does it.
make -s install PREFIX="$prefix" DESTDIR="$outside/stage"
[ ! -e "$prefix" ] || fail "make install wrote outside DESTDIR"
mv "$outside/stage$prefix" "$prefix"
cp -r ffi-tests/link "$outside/user"
{
    grep -oP '^\w[\w *]*?\K\bnetstar_\w+(?=\()' include/netstar.h
    readelf -sW build/std/rust.a | awk '$7 != "UND" && $8 ~ /^netstar_f77_/ { print $8 }'
} | sort -u > "$outside/user/declared"
grep -oP '^(function|f77) \K\w+' ffi-tests/interface.txt | sort > "$outside/user/recorded"

pushd "$outside/user" > /dev/null
export PKG_CONFIG_PATH=$prefix/lib/pkgconfig LD_LIBRARY_PATH=$prefix/lib
version=$(pkg-config --modversion netstar)
"$prefix/bin/netstar" --version | grep -F "$version"
[ -z "$(comm -23 recorded declared)" ] || fail "recorded symbols are gone: $(comm -23 recorded declared)"

# Builds a program with this command, and runs it.
works() {
    "$@" -Wall -Wextra -Werror -o program
    [ "$(./program)" = "netstar $version: 6" ] || fail "wrong output from: $*"
}

defined() {
    nm --defined-only "$@" | awk 'NF == 3 && $3 != "netstar_panic" { print $3 }' | sort
}

rustc --crate-type staticlib other.rs -o libother.a
rustc --crate-type staticlib -O -C panic=abort -C lto --cfg bare other.rs -o libbare.a

for name in netstar netstar-std; do
    read -ra shared <<< "$(pkg-config --cflags --libs $name)"
    read -ra static <<< "$(pkg-config --cflags --libs --static $name)"
    archive=$prefix/lib/lib$name.a

    diff declared <(defined -g "$archive")
    diff declared <(defined -D "$prefix/lib/lib$name.so")

    works cc -std=c99 -pedantic user.c "${shared[@]}"
    [[ $(readelf -d program) == *"[lib$name.so.0]"* ]] || fail "the program does not name the soname"
    works c++ -std=c++11 -pedantic -x c++ user.c "${shared[@]}"
    works cc -static user.c "${static[@]}"
    for other in libother.a libbare.a; do
        works cc -DWITH_OTHER -I"$prefix/include" user.c "$archive" $other -lpthread -ldl -lm
        works cc -DWITH_OTHER -I"$prefix/include" user.c $other "$archive" -lpthread -ldl -lm
    done
    echo "$name links by pkg-config, and beside other Rust archives"
done

# The freestanding archive needs no flags, and no more from C than any C compiler does.
works cc -I"$prefix/include" user.c "$prefix/lib/libnetstar.a"
needs=$(nm -u "$prefix/lib/libnetstar.a" | awk '$1 == "U" && $2 !~ /^(mem(cpy|move|set|cmp)|bcmp|_GLOBAL_OFFSET_TABLE_)$/')
[ -z "$needs" ] || fail "the freestanding library needs $needs"

unset LD_LIBRARY_PATH
cmake -S . -B cmake -DCMAKE_PREFIX_PATH="$prefix" --log-level=WARNING
cmake --build cmake -j2
ctest --test-dir cmake --output-on-failure
popd > /dev/null

make -s uninstall PREFIX="$prefix"
[ -z "$(find "$prefix" ! -type d)" ] || fail "make uninstall left files behind"
