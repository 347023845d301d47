#include "widgets/trend/trend_editor.h"

#include "devices/core/values.h"
#include "widgets/controls/text.h"
#include "widgets/controls/theme.h"
#include "widgets/trend/dialogs.h"
#include "widgets/trend/trend_source.h"

#include <QBoxLayout>
#include <QColorDialog>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QSpinBox>

namespace widgets::trend {
namespace {

constexpr int maxPlots = 12;

QIcon swatch(const QColor& color)
{
    QPixmap pixmap(16, 16);
    pixmap.fill(color);
    return pixmap;
}

QGridLayout* addSection(QBoxLayout& page, const QString& heading, const QStringList& columns)
{
    page.addWidget(makeLabel(heading, TextRole::Heading));
    auto* grid = new QGridLayout;
    page.addLayout(grid);
    grid->setVerticalSpacing(3);
    for (int column = 0; column < columns.size(); ++column) {
        grid->addWidget(makeLabel(columns[column], TextRole::Caption), 0, column);
    }
    grid->setColumnStretch(0, 1);
    return grid;
}

} // namespace

TrendEditor::TrendEditor(const std::vector<PlotSignal>& all, QWidget* parent)
    : QDialog(parent), m_all(all), m_scroll(new QScrollArea)
{
    setObjectName("trendEditor");
    setWindowTitle(tr("Curves and axes"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(780, 600);
    m_scroll->setWidgetResizable(true);
    QPushButton* addAxis = makeButton(tr("Add axis"), "addAxis");
    QPushButton* closeButton = makeButton(tr("Close"), "close");
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(addAxis);
    buttons->addStretch();
    buttons->addWidget(closeButton);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_scroll);
    column->addLayout(buttons);
    connect(closeButton, &QPushButton::clicked, this, &QDialog::close);
    connect(addAxis, &QPushButton::clicked, this, [this] {
        m_setup.addAxis(tr("Axis %1").arg(m_setup.axes.size() + 1));
        changeRows();
    });
}

void TrendEditor::showSetup(const TrendSetup& setup)
{
    const bool same = setup.curves == m_setup.curves && setup.axes == m_setup.axes && m_scroll->widget() != nullptr;
    m_setup = setup;
    if (!same) {
        rebuild();
    }
}

void TrendEditor::changeRows()
{
    rebuild();
    emit edited(m_setup);
}

void TrendEditor::rebuild()
{
    // The old rows hold indexes that are no longer right, and one of them may be handling a click.
    if (QWidget* old = m_scroll->widget()) {
        for (QObject* child : old->findChildren<QObject*>()) {
            child->disconnect(this);
        }
        m_scroll->takeWidget()->deleteLater();
    }
    m_axisBoxes.clear();
    auto* content = new QWidget;
    auto* page = new QVBoxLayout(content);
    QGridLayout* curves = addSection(*page, tr("Curves"), {tr("Signal"), tr("Colour"), tr("Symbol"), tr("Axis")});
    for (std::size_t i = 0; i < m_setup.curves.size(); ++i) {
        addCurveRow(*curves, i);
    }
    page->addSpacing(10);
    QGridLayout* axes =
        addSection(*page, tr("Axes"), {tr("Name"), tr("Plot"), tr("Scale"), tr("Minimum"), tr("Maximum")});
    for (std::size_t i = 0; i < m_setup.axes.size(); ++i) {
        addAxisRow(*axes, i);
    }
    page->addWidget(makeParagraph(tr("Axes with the same plot number share a plot. A fixed range needs both limits."),
                                  TextRole::Caption));
    page->addStretch();
    m_scroll->setWidget(content);
}

QComboBox* TrendEditor::makeColorBox(std::size_t index)
{
    const CurveSetup& curve = m_setup.curves[index];
    const QStringList names{tr("Blue"), tr("Orange"), tr("Green"), tr("Violet"), tr("Teal"),
                            tr("Pink"), tr("Olive"),  tr("Brown"), tr("Grey"),   tr("Red")};
    auto* box = new QComboBox;
    box->setObjectName("curveColor");
    for (int number = 0; number < themeColorCount; ++number) {
        box->addItem(swatch(themeColor(number)), names[number]);
    }
    box->addItem(curve.ownColor.isValid() ? swatch(curve.ownColor) : QIcon(), tr("Other\u2026"));
    box->setMaxVisibleItems(box->count());
    box->setCurrentIndex(curve.ownColor.isValid() ? themeColorCount : curve.colorNumber);
    connect(box, &QComboBox::activated, this, [this, box, index](int number) {
        CurveSetup& chosen = m_setup.curves[index];
        if (number < themeColorCount) {
            chosen.colorNumber = number;
            chosen.ownColor = QColor();
            emit edited(m_setup);
            return;
        }
        auto* dialog = new QColorDialog(chosen.color(), box);
        connect(dialog, &QDialog::finished, this, [this, dialog, index](int accepted) {
            if (accepted != 0) {
                m_setup.curves[index].ownColor = dialog->currentColor();
            }
            changeRows();
        });
        dialog->show();
    });
    return box;
}

void TrendEditor::addCurveRow(QGridLayout& grid, std::size_t index)
{
    const CurveSetup& curve = m_setup.curves[index];
    const PlotSignal* signal = findSignal(m_all, curve.signal);
    const int row = static_cast<int>(index) + 1;
    QLabel* title = makeLabel(signal != nullptr ? signal->title() : curve.signal);
    title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    grid.addWidget(title, row, 0);
    grid.addWidget(makeColorBox(index), row, 1);
    if (signal != nullptr && signal->isLane()) {
        grid.addWidget(makeLabel(tr("Lane"), TextRole::Muted), row, 3);
    } else {
        auto* symbol = new QComboBox;
        symbol->setObjectName("curveSymbol");
        symbol->addItems({tr("None"), tr("Dot"), tr("Square"), tr("Triangle"), tr("Cross")});
        symbol->setCurrentIndex(static_cast<int>(curve.symbol));
        connect(symbol, &QComboBox::currentIndexChanged, this, [this, index](int chosen) {
            m_setup.curves[index].symbol = static_cast<Symbol>(chosen);
            emit edited(m_setup);
        });
        grid.addWidget(symbol, row, 2);
        QComboBox* axis = m_axisBoxes.emplace_back(new QComboBox);
        axis->setObjectName("curveAxis");
        axis->setFixedWidth(130);
        for (const AxisSetup& each : m_setup.axes) {
            axis->addItem(each.name);
        }
        axis->setCurrentIndex(static_cast<int>(curve.axis));
        connect(axis, &QComboBox::currentIndexChanged, this, [this, index](int chosen) {
            m_setup.curves[index].axis = static_cast<std::size_t>(chosen);
            emit edited(m_setup);
        });
        grid.addWidget(axis, row, 3);
    }
    QPushButton* remove = makeButton(tr("Remove"), "removeCurve");
    connect(remove, &QPushButton::clicked, this, [this, row] {
        m_setup.curves.erase(m_setup.curves.begin() + row - 1);
        changeRows();
    });
    grid.addWidget(remove, row, 4);
}

void TrendEditor::addAxisRow(QGridLayout& grid, std::size_t index)
{
    const AxisSetup& axis = m_setup.axes[index];
    auto* name = new QLineEdit(axis.name);
    name->setObjectName("axisName");
    auto* plot = new QSpinBox;
    plot->setObjectName("axisPlot");
    plot->setRange(1, maxPlots);
    plot->setValue(std::min(axis.plot, maxPlots) + 1);
    auto* scale = new QComboBox;
    scale->setObjectName("axisScale");
    scale->addItems({tr("Linear"), tr("Logarithmic")});
    scale->setCurrentIndex(axis.logarithmic ? 1 : 0);
    const auto makeLimit = [&axis](const char* objectName, double devices::Range::* end) {
        auto* field = new QLineEdit(axis.range ? devices::formatValue({}, (*axis.range).*end) : QString());
        field->setObjectName(objectName);
        field->setPlaceholderText(tr("automatic"));
        field->setFixedWidth(95);
        return field;
    };
    QLineEdit* min = makeLimit("axisMin", &devices::Range::min);
    QLineEdit* max = makeLimit("axisMax", &devices::Range::max);
    const auto apply = [=, this] {
        const bool logarithmic = scale->currentIndex() == 1;
        const auto low = devices::parseNumber(min->text());
        const auto high = devices::parseNumber(max->text());
        const bool fixed = low && high && *low < *high && (!logarithmic || *low > 0);
        const bool wrong = !fixed && !(min->text().isEmpty() && max->text().isEmpty());
        for (QLineEdit* field : {min, max}) {
            setStyleProperty(field, "state", wrong ? QStringLiteral("invalid") : QString());
            setPlainToolTip(field, {wrong ? tr("The axis stays automatic until there is a minimum below a maximum, "
                                               "both above zero if it is logarithmic.")
                                          : QString()});
        }
        m_setup.axes[index] = {name->text(), plot->value() - 1, logarithmic,
                               fixed ? std::optional(devices::Range{*low, *high}) : std::nullopt};
        for (QComboBox* box : m_axisBoxes) {
            box->setItemText(static_cast<int>(index), name->text());
        }
        emit edited(m_setup);
    };
    for (QLineEdit* field : {name, min, max}) {
        connect(field, &QLineEdit::textChanged, this, apply);
    }
    connect(plot, &QSpinBox::valueChanged, this, apply);
    connect(scale, &QComboBox::currentIndexChanged, this, apply);
    QPushButton* remove = makeButton(tr("Remove"), "removeAxis",
                                     m_setup.axes.size() > 1 ? tr("Its curves move to the first axis.")
                                                             : tr("Curves need at least one axis."));
    remove->setEnabled(m_setup.axes.size() > 1);
    connect(remove, &QPushButton::clicked, this, [this, index] {
        m_setup.removeAxis(index);
        changeRows();
    });
    int column = 0;
    for (QWidget* widget : std::initializer_list<QWidget*>{name, plot, scale, min, max, remove}) {
        grid.addWidget(widget, static_cast<int>(index) + 1, column++);
    }
}

} // namespace widgets::trend
