# Closes each open task of $PERSON, and leaves a note on it.
set -e
for id in $(ls "people/$PERSON/todo"); do
  echo "Closed by $PERSON." >> "tasks/$id/notes.md"
  echo done > "tasks/$id/status"
  echo "closed: $(cat "tasks/$id/title")"
done
