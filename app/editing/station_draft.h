#pragma once

#include "app/editing/toml_text.h"
#include "app/station/toml_document.h"
#include "devices/core/model.h"

#include <QCoreApplication>

namespace app::editing {

/// A part of a station file that has a page in the editor.
struct Place {
    enum class Section {
        Station, ///< The keys above the first heading.
        Link,
        Device,
        Text, ///< All the rest, which can be edited only as text.
    };

    Section section = Section::Station;
    QString name; ///< Of the link or device.

    static Place link(const QString& name) { return {Section::Link, name}; }
    static Place device(const QString& name) { return {Section::Device, name}; }
    bool isNamed() const { return section == Section::Link || section == Section::Device; }
    bool operator==(const Place&) const = default;
};

/// A key that a place can have.
struct Field {
    devices::Option option; ///< Its fallback is what holds here while the key is omitted.
    bool required = false;
};

struct FieldProblem {
    Place place;
    QString key; ///< Empty if it concerns the place as a whole.
    QString text;
    int line = 0;
};

/// A station file while it is edited. Its text is the only state, so that whatever an edit does not touch is saved as
/// it was read; and its judge is the reader that every program uses. It may be wrong in any way.
class StationDraft {
    Q_DECLARE_TR_FUNCTIONS(StationEditor)
public:
    /// The key of the field that holds a link's or a device's name. No file has it.
    static constexpr const char* ownName = "[name]";

    explicit StationDraft(const QString& text = {});

    const QString& text() const { return m_text.text(); }
    /// While the text is no TOML, there are no places, and nothing can be edited.
    bool isReadable() const { return !m_syntaxError; }

    QStringList links() const;
    QStringList devices() const;
    QStringList devicesOn(const QString& link) const;
    /// Empty, or null, if the file names none that exists.
    QString linkOf(const QString& device) const;
    const devices::LinkKind* kindOf(const QString& link) const;
    const devices::DeviceModel* modelOf(const QString& device) const;
    /// The names of the limit alarms that watch a signal of the device.
    QStringList alarmsOn(const QString& device) const;

    /// Ends with the keys that the place has and should not have, so that they can be emptied.
    std::vector<Field> fields(const Place& place) const;
    /// As a user would type it. Empty if the key is omitted.
    QString typed(const Place& place, const QString& key) const;
    /// With those of its options that are given, and right.
    devices::LinkConfig linkConfig(const QString& link) const;
    /// A station of only this link and its devices, whatever is wrong elsewhere; or the first problem.
    std::expected<devices::StationLayout, QString> layoutOf(const QString& link) const;
    /// All that keeps it from being opened, and all that was typed and refused.
    std::vector<FieldProblem> problems() const;

    /// Takes what a user has typed into a field; nothing omits the key. What the field cannot hold becomes a problem,
    /// and leaves the text as it was before the typing began. Returns the place, which a new name changes.
    Place enter(const Place& place, const QString& key, const QString& typed);
    /// Makes the place if there is none.
    void assign(const Place& place, const QString& key, const devices::OptionValue& value);
    /// A link takes its devices along, and a device its limit alarms.
    void remove(const Place& place);

private:
    struct Refusal {
        FieldProblem problem;
        QString typed;
    };

    /// A field that is emptied and filled again keeps its line and its comment.
    struct Typing {
        Place place;
        QString key;
        TomlText before;
    };

    static TomlText::Path pathOf(const Place& place);
    const TomlNode* find(const TomlText::Path& path) const;
    QStringList tablesIn(const QString& key) const;
    QString stored(const TomlText::Path& path) const;
    std::vector<Field> linkFields(const QString& link) const;
    std::vector<Field> deviceFields(const QString& device) const;
    FieldProblem locate(const text::Problem& problem) const;

    bool adopt(TomlText text);
    std::optional<QString> write(const Place& place, const QString& key, const QString& typed);
    std::optional<QString> rename(const Place& place, const QString& name);

    TomlText m_text;
    TomlNode m_root;
    std::optional<text::Problem> m_syntaxError;
    std::vector<Refusal> m_refusals;
    std::optional<Typing> m_typing;
};

/// As a user types it: text without quotes, and a list without brackets.
QString typedForm(const devices::OptionValue& value);

} // namespace app::editing
