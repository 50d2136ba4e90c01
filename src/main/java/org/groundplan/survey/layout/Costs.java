package org.groundplan.survey.layout;

/**
 * What a survey costs, in any one currency.
 *
 * @param perLength for each unit of length surveyed
 * @param perArea for each square unit surveyed
 * @param perDay for each field day that is begun
 * @param dayLength how far the crew gets in a day, on and between the lines
 */
public record Costs(double fixed, double perLength, double perArea, double perTurn, double perDay, double dayLength) {
    /** The length and width that are surveyed, and the turns and travel between the lines. */
    public record Work(double length, double width, double turns, double travel) {}

    /** Whether anything has a price. */
    public boolean isPriced() {
        return fixed + perLength + perArea + perTurn + perDay > 0;
    }

    /** The field days that are begun. */
    public double days(double length, double travel) {
        return Math.ceil((length + travel) / dayLength - 1e-9);
    }

    /** fixed + length × perLength + length × width × perArea + turns × perTurn + days × perDay. */
    public double total(double length, double width, double turns, double travel) {
        return fixed + length * (perLength + width * perArea) + turns * perTurn + days(length, travel) * perDay;
    }
}
