package load

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"elvisc/check/types"
	"elvisc/classfile"
	"elvisc/classfile/reader"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

func (f *Finder) noteUsed(e *entry) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.used = append(f.used, e)
}

// Warnings returns those about the libraries' class files that were needed so far.
// It may read more of them, so it comes after Wanted and Faults.
func (f *Finder) Warnings(lints diag.Lints) *diag.List {
	f.mu.Lock()
	used := slices.Clone(f.used)
	f.mu.Unlock()
	auditing := lints.Wants(diag.LibraryAnnotationMissing)
	isNewer := func(e *entry) bool { return e.major-majorOfRelease0 > f.config.JDK }
	wantsPreview := lints.Wants(diag.PreviewClassFile)
	isPreview := func(e *entry) bool { return wantsPreview && e.parsed.Minor == classfile.PreviewMinor }
	used = slices.DeleteFunc(used, func(e *entry) bool { return !auditing && !isNewer(e) && !isPreview(e) })
	slices.SortFunc(used, func(a, b *entry) int { return cmp.Compare(a.file.Path(), b.file.Path()) })
	list := &diag.List{}
	for _, e := range used {
		if isNewer(e) {
			list.Report(diag.NewerClassFile, source.NoPos, e.file.Path(), strconv.Itoa(e.major-majorOfRelease0), strconv.Itoa(f.config.JDK))
		}
		if isPreview(e) {
			list.Report(diag.PreviewClassFile, source.NoPos, e.file.Path())
		}
		if auditing {
			audit{e, e.file.Path(), list}.class(e.parsed)
		}
	}
	return list
}

// An audit finds what -Xlint:classfile reports in one class file. It passes over an
// attribute that cannot be decoded, which is a fault once something needs it.
type audit struct {
	entry *entry
	path  string
	list  *diag.List
}

func (a audit) class(class *reader.Class) {
	a.attributes(class.Attributes)
	for _, member := range slices.Concat(class.Fields(), class.Methods()) {
		a.attributes(member.Attributes)
	}
}

// firstVersionWith returns the major version from which javac heeds an attribute. It is
// that of JVMS 4.7, or of the first preview.
func firstVersionWith(attribute reader.Text) int {
	switch string(attribute) {
	case "Signature":
		return 49
	case "MethodParameters", "RuntimeVisibleTypeAnnotations", "RuntimeInvisibleTypeAnnotations":
		return 52
	case "Record":
		return 58
	case "PermittedSubclasses":
		return 59
	}
	return 0
}

// attributes warns of attributes that are newer than their class file, and looks into the annotations among the others.
func (a audit) attributes(attributes reader.Attributes) {
	for attribute := range attributes.All {
		if a.entry.major < firstVersionWith(attribute.Name) {
			a.list.Report(diag.AttributeTooEarly, source.NoPos, a.path, attribute.Name.String(), strconv.Itoa(a.entry.major))
			continue
		}
		annotations, err := annotationsIn(attribute)
		for i := 0; i < len(annotations) && err == nil; i++ {
			a.annotation(&annotations[i])
		}
		if attribute.Name.Is("AnnotationDefault") {
			if value, err := attribute.DefaultValue(); err == nil {
				a.value(value)
			}
		}
	}
}

// annotationsIn returns the annotations of an attribute of any kind.
func annotationsIn(attribute reader.Attribute) ([]reader.Annotation, error) {
	switch string(attribute.Name) {
	case "RuntimeVisibleAnnotations", "RuntimeInvisibleAnnotations":
		return attribute.Annotations()
	case "RuntimeVisibleParameterAnnotations", "RuntimeInvisibleParameterAnnotations":
		lists, err := attribute.ParameterAnnotations()
		return slices.Concat(lists...), err
	case "RuntimeVisibleTypeAnnotations", "RuntimeInvisibleTypeAnnotations":
		onTypes, err := attribute.TypeAnnotations()
		var annotations []reader.Annotation
		for _, t := range onTypes {
			annotations = append(annotations, t.Annotation)
		}
		return annotations, err
	}
	return nil, nil
}

func (a audit) annotation(annotation *reader.Annotation) {
	for _, element := range annotation.Elements {
		switch members, exists := a.membersOf(annotation.Type); {
		case !exists:
			a.list.Report(diag.LibraryAnnotationMissing, source.NoPos, a.path, dottedName(annotation.Type))
		case members != nil && members.MethodsNamed(name.OfBytes(element.Name.UTF8())) == nil:
			a.list.Report(diag.LibraryElementMissing, source.NoPos, a.path, dottedName(annotation.Type), element.Name.String())
		}
		a.value(element.Value)
	}
}

func (a audit) value(v reader.Value) {
	switch v.Tag {
	case 'e':
		if members, exists := a.membersOf(v.Type); !exists || members != nil && members.Field(name.OfBytes(v.Name.UTF8())) == nil {
			a.list.Report(diag.LibraryConstantMissing, source.NoPos, a.path, dottedName(v.Type), v.Name.String())
		}
	case '@':
		a.annotation(v.Annotation)
	case '[':
		for _, component := range v.Values {
			a.value(component)
		}
	}
}

// membersOf looks for the class of a descriptor. One may exist and have no members to
// show, as a source on a path does that nothing else needs.
func (a audit) membersOf(descriptor reader.Text) (members *types.Members, exists bool) {
	class, err := a.entry.classNamed(descriptor)
	if err != nil {
		return nil, false
	}
	if e := entryOf(class); e != nil && e.parse() == nil {
		top, _, nested := strings.Cut(e.stem.String(), "$")
		return nil, e.locate() != nil || nested && e.pkg.lists(name.Of(top))
	}
	return class.Members(), true
}

func dottedName(descriptor reader.Text) string {
	return strings.ReplaceAll(strings.TrimSuffix(strings.TrimPrefix(descriptor.String(), "L"), ";"), "/", ".")
}
