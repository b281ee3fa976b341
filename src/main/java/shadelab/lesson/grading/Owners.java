package shadelab.lesson.grading;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import shadelab.base.Words;

/**
 * Matches each submission to the rows of a gradebook that it belongs to. If a match is uncertain,
 * the submission is not assigned to anyone.
 */
final class Owners {
  private final Roster roster;
  private final Map<String, List<Roster.Student>> byId;
  private final List<Submitter> submitters;
  private final Map<String, List<Member>> groups;
  private final Map<Submitter, Match> matches = new HashMap<>();

  /** The result of matching one submission. */
  sealed interface Match {}

  /**
   * The submission belongs to these students.
   *
   * @param note a warning about the match, for the instructor
   */
  record Found(List<Roster.Student> students, Optional<String> note) implements Match {}

  /**
   * The submission could not be assigned to anyone. The reason completes the phrase "not entered,
   * since".
   */
  record Unsure(String reason) implements Match {}

  /** A student, and the name of the student's group as it is written in the sheet. */
  private record Member(Roster.Student student, String group) {}

  /** Creates a matcher. {@code all} contains the submitter of every file in the download. */
  Owners(Roster roster, List<Submitter> all) {
    this.roster = roster;
    byId = roster.students().stream().collect(groupingBy(Roster.Student::id));
    submitters =
        all.stream()
            .filter(candidate -> candidate.platform() == roster.platform())
            .distinct()
            .toList();
    groups = findGroups();
  }

  Match of(Optional<Submitter> submitter) {
    return submitter
        .map(known -> matches.computeIfAbsent(known, this::match))
        .orElse(new Unsure("the file's name contains no student id"));
  }

  private Match match(Submitter submitter) {
    if (submitter.platform() != roster.platform()) {
      return new Unsure(
          "the file's name has the format of "
              + Words.capitalize(Words.key(submitter.platform()))
              + ", and the sheet is from "
              + Words.capitalize(Words.key(roster.platform())));
    }
    return switch (roster.platform()) {
      case CANVAS -> inCanvas(submitter);
      case MOODLE -> groups.isEmpty() ? participant(submitter) : group(submitter);
    };
  }

  /**
   * Returns the members of each group, keyed by {@link Names#ofGroup}. The result is empty unless
   * this is a group assignment.
   *
   * <p>The headings may be in any language, so the group column is identified as the column whose
   * cells match the most folder names. An assignment never mixes groups and individuals, so it is a
   * group assignment if at least as many folders match groups as match individuals.
   */
  private Map<String, List<Member>> findGroups() {
    long individuals =
        submitters.stream().filter(candidate -> participant(candidate) instanceof Found).count();
    return roster.groupColumns().stream()
        .sorted(Comparator.reverseOrder())
        .map(this::groupsIn)
        .max(Comparator.comparingLong(this::foldersNamedIn))
        .filter(found -> foldersNamedIn(found) >= Math.max(1, individuals))
        .orElse(Map.of());
  }

  private Map<String, List<Member>> groupsIn(int column) {
    return roster.students().stream()
        .map(student -> new Member(student, roster.sheet().cell(student.row(), column)))
        .flatMap(
            member ->
                roster.sheet().decodings(member.group()).stream()
                    .map(Names::ofGroup)
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .map(name -> Map.entry(name, member)))
        .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, toList())));
  }

  private long foldersNamedIn(Map<String, List<Member>> column) {
    return submitters.stream()
        .filter(candidate -> column.containsKey(Names.ofGroup(candidate.name())))
        .count();
  }

  /**
   * Matches a Moodle group by its name. The number in the folder's name is the group's id, which is
   * not in the sheet.
   */
  private Match group(Submitter submitter) {
    String name = Names.ofGroup(submitter.name());
    List<Member> members = groups.getOrDefault(name, List.of());
    if (members.isEmpty()) {
      return new Unsure("the sheet has no group called " + Words.quote(submitter.name()));
    }
    if (members.stream().map(Member::group).distinct().count() > 1
        || submitters.stream()
                .filter(candidate -> Names.ofGroup(candidate.name()).equals(name))
                .count()
            > 1) {
      return new Unsure(
          "several groups have the name "
              + Words.quote(submitter.name())
              + " once Moodle has removed their punctuation");
    }
    List<Roster.Student> students = members.stream().map(Member::student).toList();
    return new Found(
        students,
        submitter.id().isEmpty() && students.size() > 1
            ? Optional.of(
                "Moodle gives all students who are in no group one shared submission, so "
                    + Words.joinWithAnd(students.stream().map(Roster.Student::name).toList(), 10)
                    + " get the same grade")
            : Optional.empty());
  }

  /**
   * Matches a Moodle participant by number. The name must match too, because a group's id can equal
   * a participant's number.
   */
  private Match participant(Submitter submitter) {
    if (submitter.id().isEmpty()) {
      return new Unsure("the sheet has no group called " + Words.quote(submitter.name()));
    }
    List<Roster.Student> students = byId.getOrDefault(submitter.id(), List.of());
    if (students.isEmpty()) {
      return new Unsure(
          "the sheet has nobody with the id "
              + submitter.id()
              + ", and no group called "
              + Words.quote(submitter.name()));
    }
    // With anonymous marking, every folder's name is Moodle's word for a participant. In some
    // languages the sheet uses a different word, so identical folder names are accepted too.
    Roster.Student student = students.get(0);
    if (namesMatch(submitter.name(), student.name())
        || namesMatch(submitter.name(), student.identifier().replaceAll("\\d", ""))
        || (submitters.size() > 1
            && submitters.stream()
                .allMatch(candidate -> candidate.name().equals(submitter.name())))) {
      return new Found(students, Optional.empty());
    }
    // A sheet that has no possible group column is from an individual assignment.
    if (student.name().equals(student.identifier()) && roster.groupColumns().isEmpty()) {
      return new Found(
          students,
          Optional.of(
              "the sheet has no names, so students are matched by number alone; check that the zip"
                  + " and the sheet are from the same assignment"));
    }
    return nameMismatch(submitter.candidates().get(0), student.name());
  }

  private static Unsure nameMismatch(Submitter.NameAndId reading, String owner) {
    return new Unsure(
        "the id "
            + reading.id()
            + " belongs to "
            + owner
            + " in the sheet, and not to "
            + Words.quote(reading.name()));
  }

  /**
   * Matches a Canvas submission. A Canvas file name always has a student's id, but for group work
   * it has the group's name instead of the student's name.
   */
  private Match inCanvas(Submitter submitter) {
    if (submitter.id().isEmpty()) {
      return new Unsure("Canvas leaves out the ids while grading is anonymous");
    }
    List<Submitter.NameAndId> known =
        submitter.candidates().stream().filter(reading -> byId.containsKey(reading.id())).toList();
    List<Submitter.NameAndId> named =
        known.stream()
            .filter(candidate -> namesMatch(candidate.name(), rowsOf(candidate).get(0).name()))
            .toList();
    if (named.size() == 1) {
      return new Found(rowsOf(named.get(0)), Optional.empty());
    }
    String ids =
        String.join(" or ", submitter.candidates().stream().map(Submitter.NameAndId::id).toList());
    if (known.isEmpty()) {
      return new Unsure("the sheet has nobody with the id " + ids);
    }
    Submitter.NameAndId reading = known.get(0);
    // The real owner may be missing from the sheet. A number in a group's name, such as the 2 in
    // team_2, is then much more likely to match a student's id by chance than an upload's id is.
    if (known.size() > 1
        || submitter.candidates().stream()
            .anyMatch(candidate -> candidate.name().length() > reading.name().length())) {
      return new Unsure("the student id in the file's name could be " + ids);
    }
    String owner = rowsOf(reading).get(0).name();
    if (!submitter.certain()
        || roster.students().stream().anyMatch(other -> namesMatch(reading.name(), other.name()))) {
      return nameMismatch(reading, owner);
    }
    return new Found(
        rowsOf(reading),
        Optional.of(
            Words.quote(reading.name())
                + " seems to be a group, and its grade is entered for "
                + owner
                + ", whose id is in the file's name; Canvas passes a group's grade to the other"
                + " members, unless the assignment grades them individually"));
  }

  private List<Roster.Student> rowsOf(Submitter.NameAndId reading) {
    return byId.getOrDefault(reading.id(), List.of());
  }

  private boolean namesMatch(String inFileName, String inSheet) {
    return roster.sheet().decodings(inSheet).stream()
        .anyMatch(text -> Names.couldMatch(inFileName, text));
  }
}
