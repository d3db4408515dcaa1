"""elvisc_library compiles a Java library with elvisc, as one hermetic action."""

ElviscInfo = provider(
    doc = "The jars that a library and its dependencies make.",
    fields = {"jars": "a depset of files"},
)

def _elvisc_library(ctx):
    jar = ctx.actions.declare_file("lib%s.jar" % ctx.label.name)
    class_path = depset(
        ctx.files.jars,
        transitive = [dep[ElviscInfo].jars for dep in ctx.attr.deps],
        order = "preorder",
    )
    releases = [f for f in ctx.files.jdk if f.basename == "release"]
    if len(releases) != 1:
        fail("jdk must hold the files release, lib/modules and lib/ct.sym of one JDK")

    args = ctx.actions.args()
    args.use_param_file("@%s")
    args.set_param_file_format("shell")
    args.add("-d", jar)

    # Only declared inputs count: no sources from a path, and no JVM for processors.
    args.add_all(["-proc:none", "-sourcepath", ""])
    args.add_joined("-cp", class_path, join_with = ctx.configuration.host_path_separator)
    args.add_all(ctx.attr.javacopts)
    args.add_all(ctx.files.srcs)

    ctx.actions.run(
        executable = ctx.executable.elvisc,
        arguments = [args],
        inputs = depset(ctx.files.srcs + ctx.files.jdk, transitive = [class_path]),
        outputs = [jar],
        env = {"JAVA_HOME": releases[0].dirname or "."},
        mnemonic = "Elvisc",
        progress_message = "Compiling %s with elvisc" % ctx.label,
    )
    return [
        DefaultInfo(files = depset([jar])),
        ElviscInfo(jars = depset([jar], transitive = [class_path], order = "preorder")),
    ]

elvisc_library = rule(
    implementation = _elvisc_library,
    attrs = {
        "srcs": attr.label_list(allow_files = [".java"], mandatory = True),
        "deps": attr.label_list(providers = [ElviscInfo], doc = "Other elvisc_library targets."),
        "jars": attr.label_list(allow_files = [".jar"], doc = "Libraries that are already compiled."),
        "javacopts": attr.string_list(),
        "elvisc": attr.label(default = "@elvisc//:compiler", allow_single_file = True, executable = True, cfg = "exec"),
        "jdk": attr.label(default = "@elvisc_jdk//:platform", allow_files = True),
    },
)
